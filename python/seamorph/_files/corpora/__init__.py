"""Labelled corpora, in any of the usual formats, as a stream of sentences."""
