"""A deck of cards, read into JCL statements and their in-stream data."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import attrs

from kwic360.errors import Kwic360Error, Line, Place, did_you_mean, nearest_word
from kwic360.records import text
from kwic360.runner import keywords
from kwic360.runner.faults import MOST_STATEMENTS, Consequence, Faults
from kwic360.system import operands
from kwic360.system.operands import OperandField
from kwic360.system.statements import LAST_COLUMN, CardReader, Head, Syntax
from kwic360.system.streams import TextSource

# How the reason for stray data starts, where other data ended just before it.
CUT_SHORT = "The /"

LARGEST_DECK = 128 << 20
MOST_LINES = 2_000_000

_OPERATIONS = ("JOB", "EXEC", "DD", "PROC", "PEND", "SET", "EXPORT")
_REFUSED = {
    **dict.fromkeys(("IF", "ELSE", "ENDIF"), "Use COND on the steps."),
    "INCLUDE": "Copy its statements in, or make them a procedure.",
    "JCLLIB": "Put the procedures in a folder, and give --proclib.",
    **dict.fromkeys(("OUTPUT", "CNTL", "ENDCNTL", "XMIT", "COMMAND"), "Remove it."),
}
_SYNTAX = Syntax("//", {*_OPERATIONS, *_REFUSED}, keywords.ALL, bare=("PEND",))
_IN_STREAM = re.compile(r"(\*|DATA)(?![^,\s])", re.IGNORECASE)
_JOB_CARD = re.compile(r"//(?!\*)\S*\s+JOB(?!\S)", re.IGNORECASE)
_MISPUNCHED = re.compile(r"\s*/+([\w@#$.]*+)\s+(JOB|EXEC|DD|PROC|PEND)(?!\S)", re.IGNORECASE)
_HOLDS_THE_JOB = re.compile(r"/\*(DEL|PURGE|SCAN|XMIT)\b", re.IGNORECASE)
_DLM = re.compile(r"DLM='?([^\s,']+)", re.IGNORECASE)
# With its keyword misspelt too, and with the cards that continue it.
_PASSWORD = re.compile(r"(\bPAS\w{0,6}=)(\([^)]*|'(?:[^']|'')*|[^\s,()&]*)", re.IGNORECASE)
_JOB_IN_EBCDIC = " JOB".encode("cp037")
_CHUNK = 1 << 20


@attrs.frozen
class Deck:
    """``folder`` is where it lies; a deck from standard input has none.

    ``file`` leads to the file that it was read from, if there is one.
    """

    name: str
    content: bytes
    folder: Path | None = None
    file: Path | None = None

    @classmethod
    def of_file(cls, path: Path) -> "Deck":
        try:
            with path.open("rb") as stream:
                deck = cls.of_stream(stream, str(path), path)
        except OSError as error:
            raise Kwic360Error(f"cannot read {path}: {error.strerror}. Check its name.") from None
        return attrs.evolve(deck, folder=path.resolve().parent) if deck.file else deck

    @classmethod
    def of_stream(cls, stream: BinaryIO, name: str, path: Path | None = None) -> "Deck":
        file = path if path and path.is_file() else None
        return cls(name, stream.read(LARGEST_DECK + 1), file=file)

    def lines(self) -> list[str]:
        if len(self.content) > LARGEST_DECK:
            reason = f"the deck is over {LARGEST_DECK >> 20} MiB. Read its data with PATH=."
            raise Kwic360Error(reason, Line(self.name, 1).at())
        if self.content.startswith("//".encode("cp037")) and _JOB_IN_EBCDIC in self.content[:4096]:
            reason = "the deck is in EBCDIC. Transfer it again as text, or convert it to UTF-8."
            raise Kwic360Error(reason, Line(self.name, 1).at())
        chunks = [self.content[at : at + _CHUNK] for at in range(0, len(self.content), _CHUNK)]
        lines: list[str] = []
        try:
            for batch in text.lines_of(chunks, text.encoding_of(lambda: chunks)):
                lines += batch
                if len(lines) > MOST_LINES:
                    reason = f"the deck has over {MOST_LINES:,} lines. Read its data with PATH=."
                    raise text.UnreadableText(MOST_LINES + 1, reason)
        except text.UnreadableText as error:
            raise Kwic360Error(str(error), Line(self.name, error.line).at()) from None
        if b"\x1b[" in self.content:
            for number, line in enumerate(lines, 1):
                if line.startswith("\x1b["):
                    reason = "the deck has a terminal's colour codes. Save it again as plain text."
                    raise Kwic360Error(reason, Line(self.name, number).at())
        # An editor may have put a line end after the Ctrl-Z.
        return lines[:-1] if lines[-1:] == [text.END_OF_FILE] else lines


@attrs.frozen
class Statement:
    """One with no ``field`` was faulty, and only keeps its place so that others are not blamed.

    Data with no DD before it is given one. ``stray`` then says how that may have come about.
    ``cards`` are for the job log, and start with the comments before the statement.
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
        if len(statements) > MOST_STATEMENTS:
            reason = f"the deck has over {MOST_STATEMENTS:,} statements. Divide it."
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
        self._listed = 0
        self._refused_if = False

    def _line(self, index: int) -> Line:
        return Line(self._name, index + 1, self._texts[index])

    def statements(self) -> Iterator[Statement]:
        statement = None
        while line := self._cards.peek():
            if line.text.startswith("/*"):
                self._cards.at += 1
                if holding := _HOLDS_THE_JOB.match(line.text):
                    reason = f"{holding[0]} is ignored. Under JES2 the job would not run here."
                    self._faults.warn(line.at(1).explain(f"{reason} Is it meant to?"))
            elif not line.text.startswith("//"):
                if statement and not statement.field and not _MISPUNCHED.match(line.text):
                    # Most likely the data, or the rest, of the statement that was faulty.
                    self._cards.at += 1
                    self._cards.skip_continuations()
                else:
                    yield (statement := self._stray(line))
            elif line.text[2:LAST_COLUMN].strip():
                yield (statement := self._statement(line))
            else:
                self._cards.at += 1
                self._skip_to_next_job(line)

    def _stray(self, line: Line) -> Statement:
        place = line.at(1)
        if meant := _MISPUNCHED.match(line.text):
            reason = "a JCL card starts with // in columns 1-2. Correct this one."
            self._faults.add(Kwic360Error(reason, place))
            self._cards.at += 1
            self._cards.skip_continuations()
            self._listed = self._cards.at
            return Statement(meant[1].upper(), meant[2].upper(), place, None)
        why = self._cut or "Put a DD * before it, or remove it; a comment starts with //*."
        field = OperandField.joined([("*", place)])
        return Statement("SYSIN", "DD", place, field, (), self._data(place, "/*", True), why)

    def _statement(self, line: Line) -> Statement:
        first, head, cut, self._cut = self._cards.at, self._cards.head_of(line), self._cut, ""
        operation, field, delimiter = _meant(head), None, "/*"
        if operation == "JOB":
            self._hide_password(first)
            head = self._cards.head_of(line := self._line(first))
        in_stream = operation == "DD" and _IN_STREAM.match(line.text, head.column - 1)
        with self._faults.catching():
            self._cards.take()
            self._check_operation(head, cut)
            read = self._cards.operands(head, data_follows=bool(in_stream and in_stream[1] != "*"))
            if in_stream:
                delimiter = _delimiter(read)
            field = read
        if not field:
            self._cards.skip_continuations()
            # The data of a faulty DD is still not JCL.
            if written := _DLM.search(" ".join(self._texts[first : self._cards.after])):
                delimiter = written[1]
        # Blank cards and comments after a DD may be its data.
        self._cards.at = self._cards.after
        listed = self._texts[self._listed : self._cards.at]
        cards, self._listed = tuple(c for c in listed if c.startswith("//")), self._cards.at
        data = self._data(head.place, delimiter, in_stream[1] == "*") if in_stream else None
        return Statement(head.name, operation, head.place, field, cards, data)

    def _hide_password(self, first: int) -> None:
        """Punch stars over it, since messages and the job log show one card at a time."""
        self._cards.at = first + 1
        self._cards.skip_continuations()
        cards = "\n".join(self._texts[first : self._cards.at])
        hidden = _PASSWORD.sub(lambda found: found[1] + _starred(found[2]), cards)
        self._texts[first : self._cards.at] = hidden.split("\n")
        self._cards.at = first

    def _check_operation(self, head: Head, cut: str) -> None:
        word = head.operation.partition("(")[0]
        if word in ("ELSE", "ENDIF") and self._refused_if:
            raise Consequence
        if word in _REFUSED:
            self._refused_if |= word == "IF"
            name = "IF/THEN" if word in ("IF", "ELSE", "ENDIF") else word
            raise Kwic360Error(f"{name} is not supported. {_REFUSED[word]}", head.place)
        if head.operation not in _OPERATIONS:
            raise _unknown_operation(head, cut if cut.startswith(f"{CUT_SHORT}/") else "")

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
        self._listed = self._cards.at
        return TextSource(self._name, lambda: [texts[start:end]], start + 1)

    def _skip_to_next_job(self, null: Line) -> None:
        cut, self._cut, ignored = self._cut, "", None
        while (line := self._cards.peek()) and not _JOB_CARD.match(line.text):
            self._cards.at += 1
            if not (line.text.startswith("/*") or line.text[:LAST_COLUMN].rstrip() == "//"):
                ignored = ignored or line
        self._listed = self._cards.at
        if ignored:
            reason = (
                f"the null statement on line {null.number} ended the job, so the cards from here "
                f"to the next JOB are ignored. {cut if cut.startswith('The //') else ''}"
            )
            self._faults.warn(ignored.at().explain(reason.rstrip()))


def _starred(password: str) -> str:
    return re.sub(r"(?m)(^//)|[^\s(,']", lambda found: found[1] or "*", password)


def _meant(head: Head) -> str:
    """The operation, or a guess at it, so that the statements after a slip keep their places."""
    if head.operation in _SYNTAX.operations:
        return head.operation
    if head.name in _OPERATIONS:
        return head.name
    keyword = head.operation.partition("=")[0]
    if keyword.endswith(("PGM", "PROC")) and "=" in head.operation:
        return "EXEC"
    if keyword in (*keywords.DD, *keywords.DD_POSITIONAL, *keywords.DD_SYNONYMS):
        return "DD"
    return nearest_word(head.operation, _OPERATIONS) or ""


def _unknown_operation(head: Head, cut: str) -> Kwic360Error:
    if head.name in _OPERATIONS:
        reason = f"{head.name} stands where a name belongs. Put a blank or a name after the //."
        return Kwic360Error(reason, head.place.line.at(3))
    word, meant = head.operation[:30], _meant(head)
    fault = f"{word} is not a JCL operation" if word else "the operation is missing"
    mend = did_you_mean(word, _OPERATIONS, f"Use {', '.join(_OPERATIONS)}; a comment starts //*.")
    if meant and word.startswith(meant) and "=" in word:
        mend = f" Put a blank after {meant}."
    elif meant and ("=" in word or word in keywords.DD_POSITIONAL):
        fault, mend = "the operation is missing", f" Put {meant} before the operands."
    return Kwic360Error(f"{fault}.{mend} {cut}".rstrip(), head.place)


def _delimiter(field: OperandField) -> str:
    for operand in operands.parse(field):
        if operand.key == "DLM":
            if len(delimiter := operand.string.replace("&&", "&")) != 2:
                raise operand.error("a delimiter has two characters. Write, say, DLM=$$.")
            return delimiter
    return "/*"
