"""Reads and writes files. No other package deals with encodings or file formats."""
