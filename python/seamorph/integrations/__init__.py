"""Adapters for other libraries. Each needs its optional dependencies (its extra) installed."""
