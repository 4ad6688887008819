"""Thai."""

from seamorph.reference._line import Language
from seamorph.reference._thai import elongation, scan

LANGUAGE = Language(scan.scan, elongation.elongations)
