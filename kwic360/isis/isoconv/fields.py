"""One record through a deck: the fields that it makes, and those that no card carried."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from kwic360.isis.isoconv.control_card import INDICATORS, Card, Condition, Spot
from kwic360.isis.isoconv.deck import Deck
from kwic360.library.record import BASE, CARET, LEADER, SUBFIELD, Field, Record, subfields
from kwic360.pft.compiler import REFERENCE

# The field in which a routine finds the text that its card took.
TAKEN = "0"
_BEFORE_SUBFIELDS = "*"
_NO_INDICATORS, _UNDIVIDED = "00", "0"
_JOINER = "; "

_Piece: TypeAlias = tuple[str, int, int]
"""A tag, an occurrence from 0, and a subfield from 1; or 0 for the text before them."""
_WHOLE = -1


class Conversion:
    """With ``indicators``, every field that is written has two, and a subfield."""

    def __init__(self, record: Record, number: int, indicators: bool) -> None:
        self._record, self._number, self._indicators = record, number, indicators
        self._is_standard = record.is_standard
        self._fields = {REFERENCE: [record.reference]} | record.by_tag()
        self._carried: set[_Piece] = set()

    def fields(self, deck: Deck) -> list[Field]:
        return [(cards[0].tag, text) for cards in deck.fields for text in self._made(cards)]

    def not_carried(self) -> Iterator[str]:
        """A tag for each field; or, where only some of it was left, one such as A08^2."""
        touched = {(tag, n) for tag, n, _ in self._carried}
        texts: set[str] | None = None
        for tag, occurrences in self._fields.items():
            for n, text in enumerate(() if tag in (LEADER, BASE, REFERENCE) else occurrences):
                if (tag, n) not in touched:
                    yield tag
                elif (tag, n, _WHOLE) not in self._carried:
                    # UNISIST says some things twice, such as a role after each name.
                    texts = texts or set(map(self._text_of, self._carried))
                    for index, (code, part) in enumerate(self._pieces(text)):
                        if part and (tag, n, index) not in self._carried and part not in texts:
                            yield f"{tag}{SUBFIELD}{code}"

    def _made(self, cards: Sequence[Card]) -> Iterator[str]:
        """A card with * gives its nth occurrence to the nth field; any other gives to them all."""
        given = [(card, self._given(card)) for card in cards]
        # A fixed text qualifies the others, and makes no field without them.
        feeding = [pair for pair in given if not pair[0].text] or given
        counts = [len(texts) for card, texts in feeding if card.each]
        count = max(counts, default=0) or 1
        for n in range(count):
            if not any(_nth(card, texts, n) for card, texts in feeding):
                continue
            if not cards[0].subfield:
                yield from (self._undivided(cards[0], text) for text in _nth(*given[0], n))
                continue
            field, last = cards[0].indicators or _NO_INDICATORS * self._indicators, ""
            for card, texts in given:
                for index, text in enumerate(_nth(card, texts, n)):
                    is_more = card.subfield == last and not index
                    field += _JOINER if is_more else SUBFIELD + card.subfield
                    field, last = field + text.replace(SUBFIELD, CARET), card.subfield
            yield field

    def _undivided(self, card: Card, text: str) -> str:
        tag = card.tag
        is_control = tag in (LEADER, REFERENCE) or (tag.isdigit() and len(tag) == 1)
        if not self._indicators:
            return text.replace(CARET, SUBFIELD) if self._is_standard else text
        if is_control or text[len(_NO_INDICATORS) :].startswith(SUBFIELD):
            return text
        return _NO_INDICATORS + (text if text[0] == SUBFIELD else SUBFIELD + _UNDIVIDED + text)

    def _given(self, card: Card) -> list[list[str]]:
        """What the card writes of each occurrence; without *, of the first that gives any."""
        if not card.source:
            holds = all(self._holds(condition, "") for condition in card.conditions)
            text = holds and (card.text or self._routine(card, ""))
            return [[text]] if text else []
        given, tag = [], card.source.tag
        for n, occurrence in enumerate(self._fields.get(tag, ())):
            texts = []
            if all(self._holds(condition, occurrence) for condition in card.conditions):
                for index, taken in self._found(occurrence, card.source.code):
                    taken = taken[card.part]
                    if text := self._routine(card, taken) if card.routine and taken else taken:
                        texts.append(text)
                        self._carry(card, (tag, n, index), occurrence)
                        if not card.each:
                            return [texts]
            given.append(texts)
        return given

    def _carry(self, card: Card, piece: _Piece, occurrence: str) -> None:
        """A subfield that chose the card, as SPANISH does for a title, is carried by that."""
        self._carried.add(piece)
        for condition in card.conditions:
            if not (condition.spot.tag or condition.negated) and condition.sign == "=":
                found = self._found(occurrence, condition.spot.code)
                self._carried.update((*piece[:2], index) for index, _ in found)

    def _routine(self, card: Card, taken: str) -> str:
        assert card.routine
        fields = [(TAKEN, taken), *(field for field in self._record.fields if field[0] != TAKEN)]
        return card.routine(Record(self._record.reference, fields), self._number).removesuffix("\n")

    def _holds(self, condition: Condition, occurrence: str) -> bool:
        texts = self._texts(condition.spot, occurrence)
        if condition.sign == "=":
            return (condition.text in texts) != condition.negated
        return any(text and condition.text in text for text in texts) != condition.negated

    def _texts(self, spot: Spot, in_hand: str) -> list[str]:
        if spot.code == INDICATORS:
            return [subfields(in_hand)[0].replace(" ", INDICATORS)] * (SUBFIELD in in_hand)
        occurrences = self._fields.get(spot.tag, ()) if spot.tag else [in_hand]
        return [text for each in occurrences for _, text in self._found(each, spot.code)]

    def _found(self, occurrence: str, code: str) -> list[tuple[int, str]]:
        if not code:
            return [(_WHOLE, occurrence)]
        pieces = enumerate(self._pieces(occurrence))
        return [(index, text) for index, (other, text) in pieces if other == code]

    def _pieces(self, occurrence: str) -> list[tuple[str, str]]:
        start, parts = subfields(occurrence)
        are_indicators = parts and self._is_standard and len(start) <= len(_NO_INDICATORS)
        return [(_BEFORE_SUBFIELDS, "" if are_indicators else start), *parts]

    def _text_of(self, piece: _Piece) -> str:
        occurrence = self._fields[piece[0]][piece[1]]
        return occurrence if piece[2] == _WHOLE else self._pieces(occurrence)[piece[2]][1]


def _nth(card: Card, given: list[list[str]], n: int) -> list[str]:
    n = n if card.each else 0
    return given[n] if n < len(given) else []
