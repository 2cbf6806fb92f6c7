"""Transactions as people type them. A worksheet is the transaction RECORD."""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Line, at_place
from kwic360.isis.transactions.edits import Edit, edit_of, is_edit, without_v
from kwic360.library import worksheet
from kwic360.library.base import NO_BASE, Base, built_in, built_in_names
from kwic360.library.base.dd import own_base
from kwic360.library.record import BASE, LONGEST_REFERENCE, Record, is_reference, unescaped
from kwic360.library.worksheet import HEADING, Worksheet
from kwic360.query.language import Search
from kwic360.query.parser import WrongSearch, parse
from kwic360.query.records import BaseFields

# A line with = is a field, such as "copy number = 2", unless it holds a search.
_CHANGE = re.compile(r"(MODIFY|DELETE)(?:\s+(WHERE\b\s*).*|\s+(?!=).*|)", re.IGNORECASE | re.DOTALL)
_COPY = re.compile(r"COPY(?:\s+[^=]*)?", re.IGNORECASE)
_COPIED = re.compile(r"[^\s,]+")
_INDENTED = re.compile(
    r"""\s+ (?: (?i:ADD|REP|CHA) \s+ [\w{][^=]{0,40} = .*
              | (?i:MODIFY \s+ WHERE) \s .*
              | (?:DEL|TRA|MODIFY|DELETE|RECORD) (?:\s+\S+){1,2} \s* )""",
    re.VERBOSE,
)


@attrs.frozen
class Addition:
    line: Line
    record: Record

    @property
    def reference(self) -> str:
        return self.record.reference


@attrs.frozen
class Withdrawal:
    line: Line
    reference: str


@attrs.define
class Correction:
    """Of one reference, or else of what a search finds. ``base`` is that of its BASE line."""

    line: Line
    base: str
    reference: str = ""
    search: Search | None = None
    edits: list[Edit] = attrs.Factory(list)


Transaction: TypeAlias = Addition | Withdrawal | Correction


def copied_references(lines: Iterable[Line]) -> set[str]:
    """Those that any line COPY may name."""
    copies = (line for line in worksheet.statements(lines) if _COPY.fullmatch(line.text))
    return {unescaped(word) for line in copies for word in _COPIED.findall(line.text)[1:2]}


@attrs.define
class Reader:
    """``given`` overrules the BASE lines, and ``otherwise`` stands until the first of them.

    ``earlier`` gives the record that a COPY names, as it is at that point. A worksheet keeps its
    own faults; those of other transactions go to ``complain``, and they are left out.
    """

    given: Base | None
    otherwise: Base | None
    today: datetime.date
    earlier: Callable[[str], Record | None]
    complain: Callable[[Kwic360Error], None]
    _named: Base | None = attrs.field(default=None, init=False)

    def read(self, lines: Iterable[Line]) -> Iterator[Worksheet | Withdrawal | Correction]:
        for head, *rest in _grouped(lines):
            if change := _CHANGE.fullmatch(head.text):
                try:
                    yield from self._change(head, change, rest)
                except Kwic360Error as error:
                    self.complain(error)
            elif not (heading := HEADING.fullmatch(head.text)):
                yield self._filled(Worksheet(head, self._base), [head, *rest])
            elif heading[1].upper() == "RECORD":
                yield self._filled(worksheet.headed_by(head, self._base), rest)
            elif not self.given:
                self._named = worksheet.base_named(head, _built_in)

    @property
    def _base(self) -> Base | None:
        return self.given or self._named or self.otherwise

    def _filled(self, sheet: Worksheet, lines: Iterable[Line]) -> Worksheet:
        for line in lines:
            if _COPY.fullmatch(line.text):
                try:
                    self._copy(line, sheet)
                except Kwic360Error as error:
                    sheet.faults.append(error)
                continue
            faults = len(sheet.faults)
            sheet.add(line)
            if len(sheet.faults) > faults and is_edit(line):
                reason = f"{line.text[:3]} may only follow MODIFY. Put a line MODIFY before it."
                sheet.faults[-1] = Kwic360Error(reason, line.at(1))
            elif sheet.fields and sheet.fields[-1][0] == BASE:
                sheet.base = own_base(sheet.record, sheet.base)
        return sheet

    def _copy(self, line: Line, sheet: Worksheet) -> None:
        _, *words = _COPIED.finditer(line.text)
        if len(words) < 2:
            reason = "expected a reference and some fields, as in COPY 00412 13 19 26."
            raise Kwic360Error(reason, line.at(len(line.text) + 2))
        tags = []
        for word in words[1:]:
            with at_place(line.at(word.start() + 1)):
                tags.append(worksheet.tag_named(without_v(word[0]), sheet.base))
        if not (source := self.earlier(unescaped(words[0][0]))):
            reason = (
                f"there is no record {words[0][0][:40]} to copy from. Name one of the master, or "
                "a sound one that comes before this."
            )
            raise Kwic360Error(reason, line.at(words[0].start() + 1))
        fields = [(tag, text) for tag in dict.fromkeys(tags) for text in source.every(tag)]
        sheet.fields += fields
        sheet.lines += [line] * len(fields)

    def _change(
        self, head: Line, found: re.Match[str], lines: list[Line]
    ) -> Iterator[Withdrawal | Correction]:
        if found[1].upper() == "DELETE":
            if found[2]:
                reason = "DELETE takes one reference, and no search. Write a DELETE for each."
                raise Kwic360Error(reason, head.at(found.start(2) + 1))
            if lines:
                reason = "expected RECORD, MODIFY or DELETE, since DELETE has no lines of its own."
                raise Kwic360Error(reason, lines[0].at(1))
            yield Withdrawal(head, _reference(head))
            return
        edits = []
        for line in lines:
            try:
                edits.append(edit_of(line, self.today, self._check_name))
            except Kwic360Error as error:
                self.complain(error)
        correction = Correction(head, self._named.name if self._named else "", edits=edits)
        if found[2]:
            correction.search = self._search(head, found.end(2))
        else:
            correction.reference = _reference(head)
        if not lines:
            reason = "no change follows. Add ADD, DEL, REP, CHA or TRA, starting in column 1."
            raise Kwic360Error(reason, head.at())
        if len(edits) == len(lines):
            yield correction

    def _search(self, line: Line, start: int) -> Search:
        fields = BaseFields(self._base or NO_BASE, mixed=True)
        try:
            return parse(line.text[start:], {}, fields)
        except WrongSearch as wrong:
            raise Kwic360Error(wrong.reason, line.at(start + wrong.offset + 1)) from None

    def _check_name(self, written: str) -> None:
        """A master may mix bases, so the name may be of any."""
        try:
            worksheet.tag_named(written, self._base)
        except Kwic360Error:
            if not any(built_in(name).tag_named(written) for name in built_in_names()):
                raise


def _built_in(name: str) -> Base:
    """Its error ends the step, since no record after it could be checked."""
    try:
        return built_in(name)
    except Kwic360Error as error:
        raise Kwic360Error(f"{error.reason} A base's own file goes in the DD BASE.") from None


def _grouped(lines: Iterable[Line]) -> Iterator[list[Line]]:
    """Until a transaction's word has come, an empty line ends a worksheet."""
    group: list[Line] = []
    headed = False
    for line in worksheet.statements(_apart(lines)):
        heading = HEADING.fullmatch(line.text) or _CHANGE.fullmatch(line.text)
        if group and (heading or not (line.text or headed)):
            yield group
            group = []
        if heading and heading[1].upper() == "BASE":
            yield [line]
        elif line.text:
            group.append(line)
            headed = headed or bool(heading)
    if group:
        yield group


def _apart(lines: Iterable[Line]) -> Iterator[Line]:
    """An indented edit or transaction must not pass for more of the text of the edit above."""
    above = Line("", 0)
    for line in lines:
        if not line.text[:1].isspace():
            above = above if line.text.startswith(worksheet.REMARK) else line
        elif _INDENTED.fullmatch(line.text) and (is_edit(above) or _CHANGE.fullmatch(above.text)):
            yield Line(line.file, line.number)
        yield line


def _reference(line: Line) -> str:
    word, written = line.text[:6].upper(), line.text[6:].lstrip()
    if not is_reference(reference := unescaped(written)):
        mend = " Start each line after it in column 1." * (" " in written)
        reason = f"expected a reference of 1 to {LONGEST_REFERENCE} characters, as in {word} 00412."
        raise Kwic360Error(reason + mend, line.at(max(8, len(line.text) - len(written) + 1)))
    return reference
