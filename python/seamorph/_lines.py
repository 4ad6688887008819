"""What ends a line. The core's `is_line_break` has the same characters."""

# For use inside the brackets of a regular expression.
LINE_BREAKS = "\n-\r\x1c-\x1e\x85\u2028\u2029"
