"""Prepares corpora and lexicons for the core's trainer, and packs and evaluates its models."""
