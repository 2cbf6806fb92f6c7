"""The abstracts of an issue: their order, and their numbers."""

import re
from collections.abc import Sequence

import attrs

from kwic360.isis.number import places
from kwic360.isis.number.sections import Complain, Section
from kwic360.library.base import Base
from kwic360.library.citation import Citation
from kwic360.library.languages import non_filing
from kwic360.library.record import NUMBER_TAG, Record
from kwic360.records.filing import filed, identity

_NUMBER_NAME = "abstract number"
_DIGITS = re.compile("[0-9]+")
_PRINCIPAL = re.compile(r"\s*([A-Za-z]{2}\b)?\s*(.*)", re.DOTALL)


def is_docpal(base: Base) -> bool:
    """A user's copy of the base counts too."""
    return base.tag_named(_NUMBER_NAME) == NUMBER_TAG and base.tag_named("categories") == "85"


@attrs.define(eq=False)
class Abstract:
    """It stands in the first of its sections. ``rank`` is its number as a number."""

    record: Record
    base: Base
    citation: Citation
    sections: list[Section] = attrs.Factory(list)
    number: str = ""
    rank: int = 0

    @property
    def place(self) -> str:
        return f"NEWFILE record {self.record.reference}"

    @property
    def country_and_accession(self) -> tuple[str, str]:
        found = _PRINCIPAL.match(self.record.first("1"))
        assert found
        return (found[1] or "").upper(), found[2] or self.record.reference


def number(
    abstracts: Sequence[Abstract], issue: int | None, by_country: bool, complain: Complain
) -> None:
    """Those that have a number of this issue keep it, and the others follow the highest."""
    prefix = "" if issue is None else f"{issue}-"
    ours = re.compile(f"{'0*' * bool(prefix)}{prefix}([0-9]{{1,6}})")
    holders: dict[int, Abstract] = {}
    for abstract in abstracts:
        field = abstract.base.fields.get(NUMBER_TAG)
        if field and field.name != _NUMBER_NAME:
            continue
        written = " ".join(abstract.record.every(NUMBER_TAG)).split()
        if found := next(filter(None, map(ours.fullmatch, written)), None):
            abstract.number, abstract.rank = found[0], int(found[1])
            if (other := holders.setdefault(abstract.rank, abstract)) is not abstract:
                complain(
                    f"{abstract.place}: record {other.record.reference} has the number "
                    f"{found[0]} too. Remove it from field {NUMBER_TAG} of one of them."
                )
    new = [abstract for abstract in abstracts if not abstract.number]
    new.sort(key=lambda one: (one.sections[0], (_by_country if by_country else _by_author)(one)))
    for rank, abstract in enumerate(new, max(holders, default=0) + 1):
        abstract.rank, abstract.number = rank, f"{prefix}{rank:03}" if prefix else str(rank)
        fields = (*abstract.record.fields, (NUMBER_TAG, abstract.number))
        abstract.record = Record(abstract.record.reference, fields)


def _by_country(abstract: Abstract) -> tuple[object, ...]:
    country, accession = abstract.country_and_accession
    figures = [digits.zfill(12) for digits in _DIGITS.findall(accession)]
    return country in ("", places.NO_COUNTRY), country, figures, accession


def _by_author(abstract: Abstract) -> tuple[object, ...]:
    """A work with no author files by its title, and one with no year after the dated ones."""
    citation = abstract.citation
    title = citation.title[non_filing(citation.title, citation.language) :]
    first = citation.creators[0].text if citation.creators else title
    by_name, by_title = (filed(identity(text), numeric=True) for text in (first, title))
    return not first, by_name, citation.year or "9999", by_title
