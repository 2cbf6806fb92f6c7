"""A document as its cards divide it."""

import attrs

from kwic360.indexing.years import year_of

# Our exports carry this mark. Their text was on cards already, so it is read back as it stands.
EXPORT_MARK = "KWIC/360"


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
        return str(year_of(self.imprint) or "")


def with_year(imprint: str, year: str) -> str:
    """The imprint of an exported record, to which someone may since have given a year."""
    return imprint if year in imprint else f"{imprint} ({year})".lstrip()
