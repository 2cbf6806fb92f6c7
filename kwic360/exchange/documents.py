"""A document as its cards divide it."""

import re

import attrs

# Our exports carry this mark. Their text was on cards already, so it is read back as it stands.
EXPORT_MARK = "KWIC/360"

YEAR = r"(?:1[4-9]|20)\d\d"
_PAGES = re.compile(r"\b(?:pp?|pages?|p[aá]gs?)\.? ?\d+(?:-+\d+)?|\b\d+ ?pp?\b", re.IGNORECASE)
_FREE_YEAR = re.compile(rf"(?<![\w/-])c?({YEAR})(?![\w/])")


@attrs.define
class Document:
    """``origin`` is where it was read, for messages.

    ``other_cards`` are those that no field stands for, each as its class, a colon and its text.
    A ``verbatim`` document was on cards before, so what looks like markup in it is text.
    """

    origin: str = attrs.field(default="", eq=False)
    id: str = ""
    codes: list[str] = attrs.Factory(list)
    authors: list[str] = attrs.Factory(list)
    title: str = ""
    imprint: str = ""
    descriptors: list[str] = attrs.Factory(list)
    synopsis: str = ""
    notes: list[str] = attrs.Factory(list)
    other_cards: list[str] = attrs.Factory(list)
    verbatim: bool = attrs.field(default=False, eq=False)

    @property
    def year(self) -> str:
        """The last year in the imprint that is not a page number."""
        years = _FREE_YEAR.findall(_PAGES.sub(" ", self.imprint))
        return years[-1] if years else ""


def with_year(imprint: str, year: str) -> str:
    """The imprint of an exported record, to which someone may since have given a year."""
    return imprint if year in imprint else f"{imprint} ({year})".lstrip()
