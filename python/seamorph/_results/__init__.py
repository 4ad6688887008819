"""The result classes that are defined in Python. `Token` comes from the core."""
