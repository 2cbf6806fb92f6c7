"""What a librarian wants to know of any document, whatever its source."""

from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

import attrs

from kwic360.library import citation_fields
from kwic360.library.base.definition import Base, Selectors
from kwic360.library.checks.fault import Fault
from kwic360.library.checks.kinds import KINDS
from kwic360.library.checks.rule import not_a_descriptor
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.report import quoted

if TYPE_CHECKING:
    from kwic360.library.thesaurus import Thesaurus


_CHECKED = ("title", "subtitle", "date", "doi", "isbn", "issn", "remainder")


def briefly_cited(description: Description) -> Citation:
    """At least its title, date and identifiers, which are far quicker to find than the whole."""
    if description.was_cited or not description.base.citation:
        return description.citation
    return Description.of_record("", description.record, _brief(description.base)).citation


@lru_cache(maxsize=64)
def _brief(base: Base) -> Base:
    def checked(selectors: Selectors) -> Selectors:
        return {field: selectors[field] for field in _CHECKED if field in selectors}

    return attrs.evolve(base, citation=checked(base.citation), marked=checked(base.marked))


def gaps(description: Description, citation: Citation) -> Iterator[Fault]:
    """A base of loans or of periodicals may have no place for a title, or for a date."""
    base = description.base
    places = _CHECKED if base.built_in else base.citation
    if "title" in places and not citation.title.strip():
        yield _fault(description, "title", "", "the document has no title. Add it.")
    if "date" in places and not citation.year:
        cause = f"{quoted(citation.date)} has" if citation.date else "the document has"
        yield _fault(description, "date", citation.date, f"{cause} no year. Add it.", False)


def wrong_identifiers(description: Description, citation: Citation) -> Iterator[Fault]:
    for field in ("doi", "isbn", "issn"):
        kind, text = KINDS[field], getattr(citation, field)
        if text and not kind.fits(text):
            reason = f"{quoted(text, 60)} is not {kind.expected}. {kind.mend}"
            yield _fault(description, field, text, reason)


def strange_descriptors(description: Description, thesaurus: "Thesaurus") -> Iterator[Fault]:
    for term in description.citation.descriptors:
        # A heading may be subdivided, as Water -- Chile.
        if not thesaurus.is_descriptor(term) and (
            wrong := not_a_descriptor(term.partition(" -- ")[0].lstrip(".*"), thesaurus)
        ):
            yield _fault(description, "descriptors", term, ". ".join(wrong))


def _fault(
    description: Description, field: str, text: str, reason: str, is_error: bool = True
) -> Fault:
    """At the field of the record that gave this text, if that can be told."""
    cited = [tag for tag, gives in citation_fields.fields_by_tag().items() if gives == field]
    own = [tag for each in description.base.citation.get(field, ()) for tag in each.places]
    fields = description.record.fields
    for tags in (cited, own):
        for position, (tag, whole) in enumerate(fields):
            if text and tag in tags and text in whole:
                return Fault(tag, reason, is_error, position)
    return Fault(own[0] if len(set(own)) == 1 else cited[0], reason, is_error)
