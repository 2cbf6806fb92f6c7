"""One control card: its columns, and what they say."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TypeAlias

import attrs

from kwic360.errors import Line, Place
from kwic360.library.record import BASE, LEADER, tag_of
from kwic360.library.report import quoted
from kwic360.pft.compiler import REFERENCE
from kwic360.pft.format import Format
from kwic360.system.messages import Messages

# The first and last column of each part. Columns 49 and 64-71 are where DOCPAL had them.
COLUMNS = {
    "tag": (1, 4),
    "subfield": (6, 6),
    "indicators": (8, 9),
    "source": (11, 16),
    "offset": (18, 20),
    "length": (22, 24),
    "conditions": (26, 47),
    "star": (49, 49),
    "text": (51, 62),
    "routine": (64, 71),
    "sequence": (73, 80),
}
INDICATORS = "#"

_LAST_COLUMN = COLUMNS["sequence"][1]
_GAPS = [n for n in range(1, _LAST_COLUMN) if not any(a <= n <= b for a, b in COLUMNS.values())]
NAME = "[A-Za-z][A-Za-z0-9]{0,7}"
_SPOT = re.compile(r"([^^]*)(?:\^([A-Za-z0-9*]))?")
_CONDITION = re.compile(r"(-?)([^=:]+)(?:([=:])(.+))?")
_PLACES = "a tag such as 09 or A08, perhaps with a subfield as in A08^1"

Part: TypeAlias = tuple[str, Place]


@attrs.frozen
class Spot:
    """A field, or one subfield of it. With no tag, it is in the occurrence being taken."""

    tag: str
    code: str = ""


@attrs.frozen
class Condition:
    """``sign`` is = for "is", : for "contains", or empty for "is there"."""

    spot: Spot
    negated: bool
    sign: str
    text: str


@attrs.frozen(kw_only=True)
class Card:
    line: Line
    tag: str
    subfield: str
    indicators: str
    source: Spot | None
    part: slice
    conditions: Sequence[Condition]
    each: bool
    text: str
    routine: Format | None


class CardReader:
    """It goes on past a faulty part, so as to report the others."""

    def __init__(
        self, line: Line, routine: Callable[[str, Place], Format | None], messages: Messages
    ) -> None:
        self._line, self._routine, self._messages = line, routine, messages
        # Word processors put in no-break spaces.
        self._text = line.text.replace("\xa0", " ").rstrip()
        self._parts: Mapping[str, Part] = {name: self._part(name) for name in COLUMNS}

    def card(self) -> Card:
        if not self._is_aligned():
            self._parts = dict.fromkeys(COLUMNS, ("", self._line.at()))
        errors, parts = self._messages.errors, self._parts
        start = int(self._checked("offset", "[0-9]+", "a number of characters to skip") or 0)
        length = self._checked("length", "0*[1-9][0-9]*", "a number of characters, from 1")
        routine = self._checked("routine", NAME, "a routine's name, of letters and digits")
        card = Card(
            line=self._line,
            tag=self._tag(),
            subfield=self._checked("subfield", "[A-Za-z0-9]", "a letter or a digit").lower(),
            indicators=self._indicators(),
            source=self._spot(*parts["source"], "source") if parts["source"][0] else None,
            part=slice(start, start + int(length) if length else None),
            conditions=list(self._conditions()),
            each=bool(self._checked("star", r"\*", "* or a blank")),
            text=parts["text"][0],
            routine=self._routine(routine, parts["routine"][1]) if routine else None,
        )
        if self._messages.errors == errors and any(text for text, _ in parts.values()):
            self._check_whole(card)
        return card

    def _part(self, name: str) -> Part:
        first, last = COLUMNS[name]
        text = self._text[first - 1 : last]
        blanks = len(text) - len(text.lstrip(" ")) if text.strip(" ") else 0
        return text.strip(" "), self._line.at(first + blanks)

    def _fault(self, place: Place, reason: str) -> None:
        self._messages.error(place.explain(reason))

    def _expected(self, part: str, what: str, place: Place | None = None) -> None:
        self._fault(place or self._parts[part][1], f"in {_where(part)}, expected {what}.")

    def _is_aligned(self) -> bool:
        text = self._text
        if "\t" in text:
            column, reason = text.index("\t") + 1, "expected blanks, not a tab: columns count here."
        elif column := next((n for n in _GAPS if text[n - 1 : n].strip()), 0):
            name = min(COLUMNS, key=lambda part: abs(COLUMNS[part][1] + 1 - column))
            reason = f"expected a blank in column {column}. Put the {name} in {_where(name)}."
        elif len(text) > _LAST_COLUMN:
            column, reason = _LAST_COLUMN + 1, f"expected the card to end by column {_LAST_COLUMN}."
        else:
            return True
        self._fault(self._line.at(column), reason)
        return False

    def _checked(self, part: str, pattern: str, what: str) -> str:
        text = self._parts[part][0]
        if text and not re.fullmatch(pattern, text):
            self._expected(part, f"{what}, not {quoted(text)}")
            return ""
        return text

    def _tag(self) -> str:
        written = self._parts["tag"][0].upper()
        tag = written and tag_of(written)
        if tag is None or tag == BASE:
            self._expected("tag", f"a tag such as 09 or A08, or {REFERENCE}, not {quoted(written)}")
        return tag or ""

    def _indicators(self) -> str:
        written = self._checked("indicators", "[0-9a-z#]{2}", "two indicators, with # for a blank")
        return written.replace("#", " ")

    def _spot(self, written: str, place: Place, part: str) -> Spot:
        in_hand = ("", INDICATORS) if part == "conditions" else ()
        if found := _SPOT.fullmatch(written):
            name, code = re.sub("^V(?=[0-9]+$)", "", found[1].upper()), (found[2] or "").lower()
            if name == INDICATORS in in_hand and not code:
                return Spot("", INDICATORS)
            if code and not name and in_hand:
                return Spot(name, code)
            if tag := tag_of(name):
                return Spot(tag, code)
        self._expected(part, f"{_PLACES}; not {quoted(written)}", place)
        return Spot(REFERENCE)

    def _conditions(self) -> Iterator[Condition]:
        text, start = self._parts["conditions"]
        for word in re.finditer("[^ ]+", text):
            place = self._line.at(start.column + word.start())
            if found := _CONDITION.fullmatch(word[0]):
                spot = self._spot(found[2], place, "conditions")
                yield Condition(spot, bool(found[1]), found[3] or "", found[4] or "")
            else:
                self._expected("conditions", "a condition such as 09, -09, 14=Ed or 02:I", place)

    def _check_whole(self, card: Card) -> None:
        given = {name for name, (text, _) in self._parts.items() if text}
        is_plain = card.tag in (REFERENCE, LEADER)
        if not given & {"source", "text", "routine"}:
            self._expected("source", "the field to take; or else give a text or a routine")
        elif not card.source and (
            given & {"offset", "length", "star"} or not all(c.spot.tag for c in card.conditions)
        ):
            self._expected("source", "a field, since the rest of the card speaks of one")
        elif card.text and given & {"source", "routine"}:
            self._expected(
                "text", "blanks: a text is written as it is. A routine can join it to more"
            )
        elif is_plain and card.subfield:
            self._expected("subfield", f"a blank, since {card.tag} has no subfields")
        elif card.indicators and not card.subfield:
            self._expected("subfield", "a subfield code, to follow the indicators")


def _where(part: str) -> str:
    first, last = COLUMNS[part]
    return f"column {first}" if first == last else f"columns {first}-{last}"
