"""A search over tagged records. It sees their fields, and the cards that punch would make."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from kwic360.library import citation_fields, field_cards
from kwic360.library.base import CITATION, Base, built_in, built_in_names
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.record import CARET, SUBFIELD, Record, subfields
from kwic360.library.report import Report
from kwic360.punching.cards import Cards
from kwic360.punching.keypunch import Keypunch
from kwic360.query import folding
from kwic360.query.fields import Fields, parted, tag_in
from kwic360.query.language import TITLE, Search
from kwic360.query.matcher import hits_of
from kwic360.query.parser import parse
from kwic360.query.shelf import Hits, Passages, Shelf
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, block_of, records_of
from kwic360.records.layouts import FIELD_CARD

if TYPE_CHECKING:
    from kwic360.library.thesaurus import Thesaurus

UNHEARD = Report(lambda _: None)
_INDICATORS = re.compile("[0-9 #_]{2}")


def predicate(
    text: str, base: Base, thesaurus: "Thesaurus | None" = None
) -> Callable[[Record], bool]:
    """Whether the search finds a record of this base. Raises WrongSearch at once."""
    search = parse(text, {}, BaseFields(base), thesaurus)
    return lambda record: finds(search, Description.of_record(record.reference, record, base))


def finds(search: Search, description: Description) -> bool:
    return bool(hits_of(search, RecordShelf([description])))


class BaseFields(Fields):
    """Any tag; and the names of a base and of a citation, or of every base if they are mixed."""

    description = ", a class from 0 to 9, a field's name or a tag such as V30"

    def __init__(self, base: Base, mixed: bool = False) -> None:
        self._base = base
        self._mixed = mixed

    def has(self, name: str) -> bool:
        field, codes = parted(name)
        known = tag_in(field) or any(base.tag_named(field) for base in self._bases())
        return bool(known) and (codes.isalnum() or field == name)

    def names(self) -> Iterable[str]:
        return {name.upper() for base in self._bases() for name in base.tags_by_name}

    def _bases(self) -> Iterator[Base]:
        yield self._base
        yield from map(built_in, built_in_names() if self._mixed else [CITATION])


class RecordShelf(Shelf):
    def __init__(self, descriptions: Sequence[Description]) -> None:
        super().__init__(len(descriptions))
        self._descriptions = descriptions

    def cards_of(self, hits: Hits) -> Block:
        found = (each.record for n, each in enumerate(self._descriptions) if hits >> n & 1)
        text = "".join(card for record in found for card in field_cards.cards_of(record))
        return block_of(ebcdic.encode(text), FIELD_CARD.length)

    def references(self) -> list[bytes]:
        return [folding.spelt(each.reference) for each in self._descriptions]

    def cards(self, card_class: int) -> Passages:
        cards = self._cards[self._cards.kinds == card_class]
        return zip(cards.documents.tolist(), records_of(cards.texts), strict=True)

    def occurrences(self, field: str) -> Passages:
        name, codes = parted(field)
        return (
            (n, folding.spelt(value))
            for n, description in enumerate(self._descriptions)
            for text in _every(description, name)
            for value in _values(text, codes)
        )

    def searched_for_words(self, field: str) -> Passages:
        yield from super().searched_for_words(field)
        if field == TITLE:
            titles = enumerate(map(title_in_own_script, map(citation_of, self._descriptions)))
            yield from ((n, folding.spelt(title)) for n, title in titles if title)

    @cached_property
    def _cards(self) -> Cards:
        keypunch = Keypunch(UNHEARD)
        for description in self._descriptions:
            keypunch.add(citation_of(description), "")
        return keypunch.take().cards([each.reference for each in self._descriptions], UNHEARD)


def title_in_own_script(citation: Citation) -> str:
    """Catalogues romanise a title by rules of their own, and keep the original beside it."""
    return citation.original_title * folding.is_other_script(citation.original_title)


def citation_of(description: Description) -> Citation:
    """A base that makes no citation may still have a field named title, say."""
    base = description.base
    if base.citation or base.name == CITATION or not base.fields:
        return description.citation
    fields = description.record.fields
    named = ((_tags(base, tag), tag, text) for tag, text in fields)
    return citation_fields.overlaid(None, ((tags[1] or tag, text) for tags, tag, text in named))


@lru_cache(maxsize=1024)
def _tags(base: Base, field: str) -> tuple[str | None, str | None]:
    """The field's tag in its base, and that of a citation's field with the same name."""
    own = base.tag_named(field)
    name = base.fields[own].name if own and own == field else field
    return own, built_in(CITATION).tag_named(name)


def _every(description: Description, field: str) -> list[str]:
    """What the base has no name for, such as the DOI of a MARC record, the citation may have."""
    own, cited = _tags(description.base, field)
    record = description.record
    if tag := tag_in(field):
        return record.every(tag)
    if own and own != cited:
        return (record.every(cited) if cited else []) or record.every(own)
    if not cited or (description.is_tagged and not description.base.citation):
        return record.every(cited) if cited else []
    value = getattr(description.citation, citation_fields.fields_by_tag()[cited])
    return [str(item) for item in value] if isinstance(value, tuple) else [value]


def _values(text: str, codes: str) -> list[str]:
    """The subfields that are asked for; or else the whole, without its codes and indicators."""
    start, parts = subfields(text)
    if codes:
        values = [value for code, value in parts if code in codes]
    else:
        lead = "" if parts and _INDICATORS.fullmatch(start) else start
        values = [" ".join([lead, *(value for _, value in parts)])]
    return [value.replace(CARET, SUBFIELD) for value in values]
