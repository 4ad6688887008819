"""Plain text: byte sources, encodings, lines, atomic output and progress bars."""
