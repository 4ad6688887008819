"""Gradual refinement, after Kawtrakul and others: rules that prune the lattice step by step.

A *grouping* is a candidate word, and a *chain* is a path of groupings through the lattice. The core
finds the groupings (step 0) and searches the arcs that the rules leave. The rules prune by
preferred segmentations (step 1), tag bigrams (step 2) and word associations (step 3). No step
enumerates the chains, and each leaves at least one.
"""

from seamorph._refine.method import Refine
from seamorph._refine.tables import read_rules

__all__ = ["Refine", "read_rules"]
