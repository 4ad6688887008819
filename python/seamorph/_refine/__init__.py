"""Gradual refinement, after Kawtrakul and others: rules that prune the lattice step by step.

The core finds the groupings (step 0) and searches the arcs that the rules leave. No step lists
chains, and each leaves at least one.
"""

from seamorph._refine.refiner import Refiner
from seamorph._refine.tables import read_rules

__all__ = ["Refiner", "read_rules"]
