"""Stand-ins for other packages: their signatures and result shapes, with seamorph's models."""
