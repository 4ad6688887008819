"""Stand-ins for other packages: their signatures and result shapes, and the words of seamorph."""
