"""The year of a document, which has no field of its own."""

import re

YEAR = r"(?:1[4-9]|20)\d\d"

_PAGES = re.compile(r"\b(?:pp?|pages?|p[aá]gs?)\.? ?\d+(?:-+\d+)?|\b\d+ ?pp?\b", re.IGNORECASE)
_FREE_YEAR = re.compile(rf"(?<![\w/-])c?({YEAR})(?![\w/])")


def year_of(imprint: str) -> int:
    """The last year in the imprint that is not a page number, or 0."""
    years = _FREE_YEAR.findall(_PAGES.sub(" ", imprint))
    return int(years[-1]) if years else 0
