"""Gradual refinement, after Kawtrakul and others: rules that prune the lattice step by step.

The core finds the groupings (step 0) and searches the arcs that the rules leave. No step lists
chains, and each leaves at least one.
"""

from seamorph._refine.method import Refine
from seamorph._refine.tables import read_rules

__all__ = ["Refine", "read_rules"]
