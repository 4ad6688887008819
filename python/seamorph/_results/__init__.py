"""The classes of the results that are made in Python. `Token` comes from the core."""
