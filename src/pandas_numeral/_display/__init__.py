"""Tables for local readers: a pandas `Styler`, and its workbook. Start at `styling`."""
