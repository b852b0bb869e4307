"""`python -m pandas_numeral` runs the command."""

import sys

from ._cli.entry import main

sys.exit(main())
