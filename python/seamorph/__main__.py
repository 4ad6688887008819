"""`python -m seamorph`."""

from seamorph._cli import run

run()
