"""Vietnamese."""

from seamorph.reference._line import Language
from seamorph.reference._vietnamese import accents, rules, scan

LANGUAGE = Language(
    scan=lambda line, open_rules, units: scan.scan(line, units),
    propose=rules.formations,
    settle=rules.settle,
    restorer=accents.restorer,
)
