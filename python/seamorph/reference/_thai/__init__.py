"""Thai."""

from seamorph.reference._line import Language
from seamorph.reference._thai import elongation, people, scan

LANGUAGE = Language(
    scan.scan, lambda model, line: [*elongation.elongations(model, line), *people.people(line)]
)
