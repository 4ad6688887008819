"""The recipes of the Vietnamese tables and model. `steps.py` lists them in order."""
