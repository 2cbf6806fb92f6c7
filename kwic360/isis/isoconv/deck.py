"""A deck of control cards and routines, read with all its faults as the fields to be written."""

import re
from collections.abc import Iterable, Iterator, Sequence

import attrs

from kwic360.errors import Kwic360Error, Line, Place, at_place
from kwic360.isis.isoconv.control_card import COLUMNS, NAME, Card, CardReader
from kwic360.library.report import nearest_name
from kwic360.pft.format import Format
from kwic360.pft.lexer import Include, Source
from kwic360.system.messages import Messages

MOST_CARDS = 10_000

_ROUTINE = re.compile(rf"(?i:ROUTINE)\b *(?:({NAME})\b *(=)?)?")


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
        card = CardReader(statement[0], routines.named, messages).card()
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
