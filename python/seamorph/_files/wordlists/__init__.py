"""Word lists, two-column tables of corrections or readings, and rule tables."""
