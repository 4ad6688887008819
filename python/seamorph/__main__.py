"""`python -m seamorph`."""

import sys

from seamorph._cli import main

sys.exit(main())
