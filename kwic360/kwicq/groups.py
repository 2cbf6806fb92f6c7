"""ANYFILE: named groups of descriptors, which are punched as on cards of class 4."""

import re
from collections.abc import Iterable, Iterator

from kwic360.errors import Line
from kwic360.indexing.words import descriptors_of
from kwic360.kwicq.named_cards import Complain, Piece, read_statements
from kwic360.query import folding
from kwic360.query.language import Groups, Term
from kwic360.records import ebcdic

_EXAMPLE = "ANDEAN COUNTRIES: /BOLIVIA/ /PERU/"
_LIKE_A_SEARCH = re.compile(r'^"|^ANY |(?<= )OR ')
_OUTSIDE_SLASHES = re.compile(r"(?:/[^/]*+/[^/\w]*+)++(?=\w)")


def read_groups(anyfile: Iterable[Line], complain: Complain) -> Groups:
    groups = {}
    for statement in read_statements(anyfile, _EXAMPLE, complain):
        if not (statement.pieces or statement.faulty):
            reason = "expected a descriptor. Add one here or on the next card, indented."
            complain(statement.at(0).explain(reason))
        pieces = [] if statement.faulty else statement.pieces
        terms = [term for piece in pieces for term in _terms(piece, complain)]
        # A faulty group keeps its name, so that the searches that use it are not blamed too.
        groups[statement.key] = tuple(dict.fromkeys(terms))
    return groups


def _terms(piece: Piece, complain: Complain) -> Iterator[Term]:
    # Two blanks divide descriptors, and spelling would make them one.
    spelt = (ebcdic.SPACE * 2).join(map(folding.spelt, piece.text.split("  ")))
    written, unclosed = descriptors_of(spelt)
    terms = [Term.of_descriptor(ebcdic.decode(text)) for text in written]
    if fault := _fault(piece.text, terms, unclosed):
        offset, reason = fault
        complain(piece.at(offset).explain(reason))
    else:
        yield from terms


def _fault(text: str, terms: list[Term], unclosed: bool) -> tuple[int, str] | None:
    if unclosed:
        return text.rindex("/"), "this slash is never closed. Close it on the same card."
    if not (terms and all(term.text for term in terms)):
        return 0, "expected a descriptor, or the start of one, as in POBLA$."
    if text.startswith("/"):
        # A slash that is shared, as in /A/B/C/, would lose every other descriptor.
        if between := _OUTSIDE_SLASHES.match(text):
            return between.end(), "this is outside the slashes. Give each descriptor two."
        return None
    if ":" in text:
        return text.index(":"), (
            "the name of a group starts in column 1, and a descriptor with a colon goes "
            "/BETWEEN SLASHES/. Correct the card."
        )
    if found := _LIKE_A_SEARCH.search(text):
        return found.start(), (
            "a group is a list of descriptors, with no quotes, OR or ANY. "
            "Put each /BETWEEN SLASHES/, or on a card of its own."
        )
    return None
