"""What a column holds. `clean`, `report`, `suggest`, `extract` and every error ask here.

Each folder imports only from those above it, and from `thresholds`.

- `cutting` cuts a cell into figures and words, and looks the words up.
- `evidence` says what the cut cells show, and holds the `Draft` that the rules fill.
- `choosing` adds the options to the draft: magnitudes, units, signs, separators and a dtype.
- `extracting` takes ranges and bounds apart, for `extract`.
- `judging` gives each column of a table its status and its questions.
- `answers` finds, tries and ranks the answers to a question.
"""
