"""The recipes of the Thai tables and models. `steps.py` lists them in order."""
