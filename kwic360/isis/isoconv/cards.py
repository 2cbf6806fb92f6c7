"""Control cards: a deck of them is read, with all its faults, as the fields to be written."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Line, Place, at_place
from kwic360.library.record import BASE, LEADER, tag_of
from kwic360.library.report import nearest_name, quoted
from kwic360.pft.compiler import REFERENCE
from kwic360.pft.format import Format
from kwic360.pft.lexer import Include, Source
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
    "each": (49, 49),
    "text": (51, 62),
    "routine": (64, 71),
    "sequence": (73, 80),
}
INDICATORS = "#"
MOST_CARDS = 10_000

_LAST_COLUMN = COLUMNS["sequence"][1]
_GAPS = [n for n in range(1, _LAST_COLUMN) if not any(a <= n <= b for a, b in COLUMNS.values())]
_NAME = "[A-Za-z][A-Za-z0-9]{0,7}"
_ROUTINE = re.compile(rf"(?i:ROUTINE)\b *(?:({_NAME})\b *(=)?)?")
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


@attrs.frozen(eq=False)
class Deck:
    """``fields`` has the cards that feed each field, in order."""

    name: str
    lines: Sequence[Line]
    fields: Sequence[Sequence[Card]]


def read_deck(name: str, lines: Iterable[Line], include: Include, messages: Messages) -> Deck:
    """``include`` finds the routines that the deck does not define."""
    held: list[Line] = []
    for line in lines:
        if len(held) == MOST_CARDS:
            reason = f"a deck may have {MOST_CARDS:,} cards. Is this the right file for SYSIN?"
            messages.error(line.at().explain(reason))
            return Deck(name, [], [])
        held.append(line)
    statements = list(_statements(held))
    routines = _Routines(statements, include, messages)
    fields: list[list[Card]] = []
    after_fault = False
    for statement in statements:
        if _ROUTINE.match(statement[0].text):
            routines.define(statement)
            continue
        errors = messages.errors
        card = _CardReader(statement[0], routines.named, messages).card()
        if messages.errors == errors and not (after_fault and not card.tag):
            with messages.catching():
                _place(card, fields)
        after_fault = messages.errors > errors or (after_fault and not card.tag)
    return Deck(name, held, fields)


def _statements(lines: Iterable[Line]) -> Iterator[list[Line]]:
    """A card; or a routine, with the lines after it that start with +."""
    statement: list[Line] = []
    for line in lines:
        if line.text.startswith("+") and statement and _ROUTINE.match(statement[0].text):
            statement.append(attrs.evolve(line, text=" " + line.text[1:]))
            continue
        is_remark = line.text.startswith("*") or not line.text[: COLUMNS["routine"][1]].strip()
        if not is_remark:
            yield from [statement] if statement else []
            statement = [line]
    yield from [statement] if statement else []


def _place(card: Card, fields: list[list[Card]]) -> None:
    """A card feeds the field above if it has no tag, or repeats the tag for a new subfield."""
    above = fields[-1] if fields and fields[-1][0].subfield else []
    if not card.tag and not above:
        reason = "expected a tag. Only a card that adds a subfield to the one above has none."
        raise Kwic360Error(reason, card.line.at(1))
    is_more = bool(above and card.subfield) and card.indicators in ("", above[0].indicators)
    is_new = all(card.subfield != other.subfield for other in above)
    if is_more and (not card.tag or (card.tag == above[0].tag and is_new)):
        above.append(card)
    elif card.tag:
        fields.append([card])
    else:
        part = "indicators" if card.subfield else "subfield"
        reason = {
            "subfield": "expected a subfield code, since this card adds to the field above.",
            "indicators": "the field above has other indicators. Remove these, or give a tag.",
        }[part]
        raise Kwic360Error(reason, card.line.at(COLUMNS[part][0]))


class _Routines:
    """Each is compiled once, so that a fault in it is reported once."""

    def __init__(self, statements: Iterable[list[Line]], include: Include, messages: Messages):
        self._include, self._messages = include, messages
        self._formats: dict[str, Format | None] = {}
        self._sources: dict[str, Source] = {}
        for lines in statements:
            if (found := _ROUTINE.match(lines[0].text)) and found[1]:
                self._sources.setdefault(found[1].upper(), _source(lines, found.end()))

    def define(self, lines: list[Line]) -> None:
        first, found = lines[0], _ROUTINE.match(lines[0].text)
        assert found
        if not found[2]:
            wanted = "= and a format" if found[1] else "a name of up to 8 letters and digits"
            self._formats[(found[1] or "").upper()] = None
            self._messages.error(first.at(found.end() + 1).explain(f"expected {wanted} here."))
        elif self._sources[found[1].upper()] != _source(lines, found.end()):
            reason = f"the routine {found[1]} is defined twice. Rename one."
            self._messages.error(first.at(found.start(1) + 1).explain(reason))
        else:
            self.named(found[1], first.at(found.start(1) + 1))

    def named(self, name: str, place: Place) -> Format | None:
        if (name := name.upper()) not in self._formats:
            with self._messages.catching(), at_place(place):
                source = self._found(name, Source(place.line.file, ""))
                self._formats[name] = None
                format = Format(source, self._found)
                if format.needs_keys:
                    reason = "a routine sees one record, so l and npost find nothing. Remove them."
                    raise Kwic360Error(reason, source.place(source.start))
                self._formats[name] = format
                for warning in format.warnings:
                    self._messages.warn(warning)
        return self._formats.get(name)

    def _found(self, name: str, parent: Source) -> Source:
        try:
            return self._sources.get(name.upper()) or self._include(name, parent)
        except Kwic360Error as error:
            if error.place:
                raise
            raise Kwic360Error(
                f"no card says ROUTINE {name} = ...; and {error.reason}"
                f"{nearest_name(name, self._sources)}"
            ) from None


def _source(lines: Sequence[Line], start: int) -> Source:
    """In which each line keeps its number."""
    first = lines[0]
    texts = [first.text]
    for line in lines[1:]:
        texts += [*[""] * (line.number - first.number - len(texts)), line.text]
    return Source(first.file, "\n".join(texts), first.number, start)


class _CardReader:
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
        routine = self._checked("routine", _NAME, "a routine's name, of letters and digits")
        card = Card(
            line=self._line,
            tag=self._tag(),
            subfield=self._checked("subfield", "[A-Za-z0-9]", "a letter or a digit").lower(),
            indicators=self._indicators(),
            source=self._spot(*parts["source"], "source") if parts["source"][0] else None,
            part=slice(start, start + int(length) if length else None),
            conditions=list(self._conditions()),
            each=bool(self._checked("each", r"\*", "* or a blank")),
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
        first, last = COLUMNS[part]
        where = f"column {first}" if first == last else f"columns {first}-{last}"
        self._fault(place or self._parts[part][1], f"in {where}, expected {what}.")

    def _is_aligned(self) -> bool:
        text = self._text
        if "\t" in text:
            column, reason = text.index("\t") + 1, "expected blanks, not a tab: columns count here."
        elif column := next((n for n in _GAPS if text[n - 1 : n].strip()), 0):
            name, (first, last) = min(COLUMNS.items(), key=lambda c: abs(c[1][1] + 1 - column))
            where = f"column {first}" if first == last else f"columns {first}-{last}"
            reason = f"expected a blank in column {column}. Put the {name} in {where}."
            reason = reason.replace("the each", "the *")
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
            given & {"offset", "length", "each"} or not all(c.spot.tag for c in card.conditions)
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
