"""Thin modules that fit seamorph into other libraries. Each needs its extra."""
