"""Corpus statistics: elongation, new words, and the tables of word usage."""
