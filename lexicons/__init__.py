"""The scripts that compute the tables in `th/` and `vi/`. `python -m models` runs them."""
