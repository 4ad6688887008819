"""The measurements behind the figures in `docs/`: `python -m experiments NAME`."""
