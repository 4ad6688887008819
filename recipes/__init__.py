"""The scripts that compute the tables in `lexicons/` and the models: `python -m recipes`."""
