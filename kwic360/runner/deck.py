"""A deck of cards, read into JCL statements and their in-stream data."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import attrs

from kwic360.records import text
from kwic360.runner import keywords
from kwic360.runner.faults import MOST_JCL_CARDS, Faults
from kwic360.system import operands
from kwic360.system.errors import Kwic360Error, Line, Place, did_you_mean, nearest_word
from kwic360.system.operands import OperandField
from kwic360.system.statements import LAST_COLUMN, CardReader, Head, Syntax
from kwic360.system.streams import TextSource

LARGEST_DECK = 128 << 20

_OPERATIONS = ("JOB", "EXEC", "DD", "PROC", "PEND", "SET")
_REFUSED = {
    **dict.fromkeys(("IF", "ELSE", "ENDIF"), "Use COND on the steps."),
    "INCLUDE": "Copy its statements in, or make them a procedure.",
    "JCLLIB": "Put the procedures in a folder, and give --proclib.",
    **dict.fromkeys(("OUTPUT", "EXPORT", "CNTL", "ENDCNTL", "XMIT", "COMMAND"), "Remove it."),
}
_SYNTAX = Syntax("//", {*_OPERATIONS, *_REFUSED}, keywords.ALL, bare=("PEND",))
_IN_STREAM = re.compile(r"(\*|DATA)(?![^, ])", re.IGNORECASE)
_JOB_CARD = re.compile(r"//(?!\*)[^ ]* +JOB(?![^ ])", re.IGNORECASE)


@attrs.frozen
class Deck:
    """``folder`` is where it lies; a deck from standard input has none."""

    name: str
    content: bytes
    folder: Path | None = None

    @classmethod
    def of_file(cls, path: Path) -> "Deck":
        try:
            with path.open("rb") as file:
                return cls.of_stream(
                    file, str(path), path.resolve().parent if path.is_file() else None
                )
        except OSError as error:
            raise Kwic360Error(f"cannot read {path}: {error.strerror}. Check its name.") from None

    @classmethod
    def of_stream(cls, file: BinaryIO, name: str, folder: Path | None = None) -> "Deck":
        return cls(name, file.read(LARGEST_DECK + 1), folder)

    def lines(self) -> list[str]:
        if len(self.content) > LARGEST_DECK:
            reason = f"the deck is over {LARGEST_DECK >> 20} MiB. Read its data with PATH=."
            raise Kwic360Error(reason, Line(self.name, 1).at())
        try:
            batches = text.lines_of([self.content], text.encoding_of(lambda: [self.content]))
            return [line for batch in batches for line in batch]
        except text.UnreadableText as error:
            raise Kwic360Error(str(error), Line(self.name, error.line).at()) from None


@attrs.frozen
class Statement:
    """One with no ``field`` was faulty, and only keeps its place so that others are not blamed.

    Data with no DD before it is given one. ``stray`` then says how that may have come about.
    """

    name: str
    operation: str
    place: Place
    field: OperandField | None
    cards: tuple[str, ...] = ()
    data: TextSource | None = None
    stray: str = ""


def statements_of(deck: Deck, faults: Faults) -> list[Statement]:
    statements = []
    for statement in _Reader(deck, faults).statements():
        statements.append(statement)
        if len(statements) > MOST_JCL_CARDS:
            reason = f"the deck has over {MOST_JCL_CARDS:,} statements. Divide it."
            raise faults.give_up(reason, statement.place)
    return statements


class _Reader:
    def __init__(self, deck: Deck, faults: Faults) -> None:
        self._name = deck.name
        self._texts = deck.lines()
        self._faults = faults
        self._cards = CardReader(self._texts, self._line, _SYNTAX, faults.warn)
        # What ended the last in-stream data, if nothing sound has been read since.
        self._cut = ""

    def _line(self, index: int) -> Line:
        return Line(self._name, index + 1, self._texts[index])

    def statements(self) -> Iterator[Statement]:
        while line := self._cards.peek():
            if line.text.startswith("/*"):
                self._cards.at += 1
            elif not line.text.startswith("//"):
                yield self._stray_data(line)
            elif line.text[2:LAST_COLUMN].strip():
                yield self._statement(line)
            else:
                self._cards.at += 1
                self._skip_to_next_job(line)

    def _stray_data(self, line: Line) -> Statement:
        why = self._cut or (
            "Start a JCL card with // in columns 1-2."
            if line.text.lstrip().startswith("/")
            else "Put a DD * before it, or remove it."
        )
        place = line.at(1)
        field = OperandField.joined([("*", place)])
        return Statement("SYSIN", "DD", place, field, (), self._data(place, "/*", True), why)

    def _statement(self, line: Line) -> Statement:
        first, head, cut, self._cut = self._cards.at, self._cards.head_of(line), self._cut, ""
        field, delimiter = None, "/*"
        in_stream = head.operation == "DD" and _IN_STREAM.match(line.text, head.column - 1)
        try:
            self._cards.take()
            _check_operation(head, cut)
            field = self._cards.operands(head)
            if head.operation == "DD" and (in_stream := _IN_STREAM.match(field.text)):
                delimiter = _delimiter(field)
        except Kwic360Error as error:
            self._faults.add(error)
            self._cards.skip_continuations()
            field = None
        cards = tuple(self._texts[first : self._cards.at])
        operation = head.operation
        if operation not in _SYNTAX.operations:
            operation = nearest_word(operation, _OPERATIONS) or ""
        data = self._data(head.place, delimiter, in_stream[1] == "*") if in_stream else None
        return Statement(head.name, operation, head.place, field, cards, data)

    def _data(self, place: Place, delimiter: str, ends_at_jcl: bool) -> TextSource:
        texts, start = self._texts, self._cards.at
        endings = (delimiter, "//") if ends_at_jcl else delimiter
        end = next((n for n in range(start, len(texts)) if texts[n].startswith(endings)), None)
        if end is None:
            self._cards.at = end = len(texts)
            if delimiter != "/*":
                reason = f"no card starts with {delimiter}, so this data never ends. Add one."
                self._faults.add(Kwic360Error(reason, place))
            elif not ends_at_jcl and any(card.startswith("//") for card in texts[start:]):
                reason = "this DD DATA has no /* card, so all the rest of the deck is its data."
                self._faults.warn(place.explain(reason))
        else:
            delimited = texts[end].startswith(delimiter)
            self._cards.at = end + delimited
            mend = (
                "DD DATA,DLM=$$ and end it with $$" if delimited else "DD DATA and end it with /*"
            )
            self._cut = (
                f"The {texts[end][:2]} on line {end + 1} ended the data of line "
                f"{place.line.number}. If that card is data too, use {mend}."
            )
        return TextSource(self._name, lambda: [texts[start:end]], start + 1)

    def _skip_to_next_job(self, null: Line) -> None:
        cut, self._cut, ignored = self._cut, "", None
        while (line := self._cards.peek()) and not _JOB_CARD.match(line.text):
            self._cards.at += 1
            if not (line.text.startswith("/*") or line.text[:LAST_COLUMN].rstrip() == "//"):
                ignored = ignored or line
        if ignored:
            reason = (
                f"the null statement on line {null.number} ended the job, so the cards from here "
                f"to the next JOB are ignored. {cut if '//' in cut else ''}"
            )
            self._faults.warn(ignored.at().explain(reason.rstrip()))


def _check_operation(head: Head, cut: str) -> None:
    word = head.operation.partition("(")[0]
    if word in _REFUSED:
        name = "IF/THEN" if word in ("IF", "ELSE", "ENDIF") else word
        raise Kwic360Error(f"{name} is not supported. {_REFUSED[word]}", head.place)
    if head.operation in _OPERATIONS:
        return
    if head.name in _OPERATIONS:
        reason = f"{head.name} stands where a name belongs. Put a blank or a name after the //."
        raise Kwic360Error(reason, head.place.line.at(3))
    fault = f"{head.operation[:30]} is not a JCL operation" if word else "the operation is missing"
    mend = did_you_mean(word, _OPERATIONS, f"Use {', '.join(_OPERATIONS)}; a comment starts //*.")
    raise Kwic360Error(f"{fault}.{mend} {cut if 'The //' in cut else ''}".rstrip(), head.place)


def _delimiter(field: OperandField) -> str:
    for operand in operands.parse(field):
        if operand.key == "DLM":
            if len(delimiter := operand.string.replace("&&", "&")) != 2:
                raise operand.error("a delimiter has two characters. Write DLM=$$, for one.")
            return delimiter
    return "/*"
