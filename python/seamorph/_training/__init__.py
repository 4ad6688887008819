"""Prepares corpora and lexicons for the trainer in the Rust core."""
