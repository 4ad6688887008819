"""Reads and writes text, word lists, tables and corpora. All encoding detection is here."""
