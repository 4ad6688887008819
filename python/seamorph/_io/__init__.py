"""Reading and writing files: the one place that knows about bytes and encodings."""
