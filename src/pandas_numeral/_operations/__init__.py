"""One module for each thing that users call, on a column of any form."""
