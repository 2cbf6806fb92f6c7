"""Statements on cards. JCL and the utilities share the columns and the rules of continuation."""

import re
from collections.abc import Callable, Collection, Sequence

import attrs

from kwic360.errors import Kwic360Error, Line, Place
from kwic360.records.text import flaw_of
from kwic360.system.operands import LONGEST_STATEMENT, OperandField, up_to_blank

LAST_COLUMN, RESUMING_COLUMN = 71, 16

# A no-break space, as in a deck copied from a web page, parts words as a blank does.
_WORD = re.compile(r"\S+")
# What shows that a remark is really more operands, parted from the others by a blank.
_KEYWORD = re.compile(r"([A-Za-z][A-Za-z0-9]*)(?:\.\w+)?=[^ =>]|,|=(?![=>-])")
_REST_OF_LIST = re.compile(r"[0-9]+,|[\w.']+,[^ ]|\w+\)")


@attrs.frozen
class Syntax:
    """``bare`` operations have no operands, so all that follows them is a remark."""

    prefix: str
    operations: Collection[str]
    keywords: Collection[str]
    bare: Collection[str] = ()


@attrs.frozen
class Head:
    """The name and the operation of a statement, and the column where its operands start."""

    name: str
    operation: str
    place: Place
    column: int


class CardReader:
    """``at`` is the next card to look at. Looking ahead moves it past blank cards and comments;
    ``after`` stays just past the last card that was taken, where in-stream data would start.
    """

    def __init__(
        self,
        texts: Sequence[str],
        line_at: Callable[[int], Line],
        syntax: Syntax,
        warn: Callable[[str], None],
    ) -> None:
        self.at = self.after = 0
        self._texts = texts
        self._line_at = line_at
        self._syntax = syntax
        self._warn = warn

    def peek(self) -> Line | None:
        """The next card that is neither blank nor a comment."""
        comment = self._syntax.prefix + "*"
        while self.at < len(self._texts):
            text = self._texts[self.at]
            if text[: LAST_COLUMN + 1].strip() and not text.startswith(comment):
                return self._line_at(self.at)
            self.at += 1
        return None

    def head_of(self, line: Line) -> Head:
        start, operations = len(self._syntax.prefix), self._syntax.operations
        words = list(_WORD.finditer(line.text, start, LAST_COLUMN))
        name = words.pop(0)[0].upper() if words and words[0].start() == start else ""
        # A control statement is often typed from column 1, where its label belongs.
        if name in operations and not start and not (words and words[0][0].upper() in operations):
            name, words = "", list(_WORD.finditer(line.text, 0, LAST_COLUMN))
        if not words:
            return Head(name, "", line.at(start + len(name) + 1), LAST_COLUMN + 1)
        column = words[1].start() + 1 if words[1:] else LAST_COLUMN + 1
        return Head(name, words[0][0].upper(), line.at(words[0].start() + 1), column)

    def take(self) -> Line:
        line = self._line_at(self.at)
        self.at = self.after = self.at + 1
        if flaw := flaw_of(line.text[:LAST_COLUMN], LAST_COLUMN):
            raise Kwic360Error(flaw.reason, line.at(flaw.column))
        return line

    def skip_continuations(self) -> None:
        """Go on to the next statement, so that one slip gives one error."""
        while self._continuation():
            self.at = self.after = self.at + 1

    def operands(self, head: Head, data_follows: bool = False) -> OperandField:
        """The operands of the statement whose first card has just been taken.

        With ``data_follows``, the next card may be data that only looks like a continuation.
        """
        line, column = head.place.line, head.column
        if head.operation in self._syntax.bare:
            column = LAST_COLUMN + 1
        pieces: list[tuple[str, Place]] = []
        quoted, length = False, 0
        while True:
            text, quoted = up_to_blank(line.text[column - 1 : LAST_COLUMN], quoted)
            pieces.append(
                (text.ljust(LAST_COLUMN + 1 - column) if quoted else text, line.at(column))
            )
            if (length := length + len(pieces[-1][0])) > LONGEST_STATEMENT:
                reason = f"the statement is over {LONGEST_STATEMENT:,} characters. Shorten it."
                raise Kwic360Error(reason, head.place)
            end = line.at(column + len(text))
            if not self._goes_on(text, quoted, end):
                self._skip_remarks(line, end, data_follows)
                return OperandField.joined(pieces)
            line, column = self._resumed(text, quoted, end)

    def _goes_on(self, text: str, quoted: bool, end: Place) -> bool:
        margin = end.line.text[LAST_COLUMN:].rstrip()
        full = end.column > LAST_COLUMN and margin[:1].strip()
        after_comma = text.endswith(",")
        if full and text:
            # A flag is one character, alone or before a sequence number of eight.
            overrun = re.search("[,()=']", margin) or (margin[1:2].strip() and len(margin) != 9)
            splits_a_word = not (quoted or after_comma)
            if overrun or (splits_a_word and (self._syntax.prefix or not self._continuation())):
                mend = f"Break the text after column {LAST_COLUMN}"
                raise Kwic360Error(
                    f"the operands go past column {LAST_COLUMN}. "
                    f"{mend if quoted else 'End the card after a comma'}, and go on from column "
                    f"{RESUMING_COLUMN} of the next.",
                    end,
                )
        if not quoted:
            self._check_remark(text, end)
        flagged = full and (text or not self._syntax.prefix) and self._continuation()
        return bool(quoted or after_comma or flagged)

    def _check_remark(self, text: str, end: Place) -> None:
        remark = end.line.text[end.column - 1 : LAST_COLUMN].rstrip()
        word = remark.lstrip()
        close = len(remark) - len(word) == 1
        keyword = _KEYWORD.match(word)
        unfinished = text.endswith("=") or (text.endswith(",") and _REST_OF_LIST.match(word))
        reason = "a blank ends the operands, so what follows it here would be a remark."
        known = keyword and (not keyword[1] or keyword[1].upper() in self._syntax.keywords)
        if close and (known or unfinished or (keyword and text.endswith(","))):
            mend = "Put a comma for it." if text[-1] not in ",=" and word[0] not in ",=" else ""
            raise Kwic360Error(f"{reason} {mend or 'Remove the blank.'}", end)
        if keyword:
            self._warn(end.explain(f"{reason} It is ignored; is it meant as an operand?"))

    def _resumed(self, text: str, quoted: bool, end: Place) -> tuple[Line, int]:
        prefix = self._syntax.prefix
        if quoted:
            line = self.peek()
            if line and line.text[: RESUMING_COLUMN - 1].rstrip() == prefix:
                return self.take(), RESUMING_COLUMN
            raise Kwic360Error(
                f"a quote is never closed. Add a ', or let the text run to column {LAST_COLUMN} "
                f"and resume in column {RESUMING_COLUMN} of the next card.",
                end.line.at(end.column - len(text) + max(0, text.rfind("'"))),
            )
        if not self._continuation():
            blank = end.line.text[end.column - 1 : LAST_COLUMN].strip()
            mend = "Remove the blank after it, or" if blank else "Remove it, or"
            raise Kwic360Error(
                f"the operands end in a comma, and no card continues them. {mend} add a card that "
                f"starts with {prefix + ' and ' if prefix else ''}a blank.",
                end.line.at(end.column - 1),
            )
        line = self.take()
        column = len(line.text) - len(line.text[len(prefix) :].lstrip()) + 1
        if prefix and not len(prefix) + 1 < column <= RESUMING_COLUMN:
            side = "left" if column > RESUMING_COLUMN else "right"
            reason = f"operands resume in columns 4-{RESUMING_COLUMN}. Move these to the {side}."
            raise Kwic360Error(reason, line.at(column))
        return line, column

    def _skip_remarks(self, line: Line, end: Place, data_follows: bool) -> None:
        """Pass over the cards that a flag makes remarks, unless they look like lost operands."""
        while following := self._continuation():
            word = following.text[len(self._syntax.prefix) :].split()[0]
            flagged = line.text[LAST_COLUMN : LAST_COLUMN + 1].strip()
            opens = word[0] in "'(" and not flagged
            known = word.partition("=")[0].upper() in self._syntax.keywords
            lost = opens or _KEYWORD.match(word) or _REST_OF_LIST.match(word)
            if lost and (known or not data_follows):
                reason = f"a comma is missing here, if line {following.number} continues this one."
                raise Kwic360Error(f"{reason} Add it.", end)
            if not flagged:
                return
            line = self.take()

    def _continuation(self) -> Line | None:
        """The next card, if it is not the start of a statement."""
        line, prefix = self.peek(), self._syntax.prefix
        if not line or not line.text.startswith(prefix):
            return None
        rest = line.text[len(prefix) : LAST_COLUMN]
        named = prefix and rest[:1].strip() and not _KEYWORD.match(rest)
        if named or not rest.strip() or self.head_of(line).operation in self._syntax.operations:
            return None
        return line
