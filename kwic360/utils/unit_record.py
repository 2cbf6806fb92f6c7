"""What IEBPTPCH writes on: the pages of a report, or cards."""

from collections.abc import Sequence

import numpy as np

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, blanks, is_blank, padded, slices
from kwic360.records.text import to_lines
from kwic360.system.devices import CARD_LRECL
from kwic360.system.printer import LINE_WIDTH, PAGE_DEPTH
from kwic360.system.step import Step
from kwic360.utils.control import LARGEST_COUNT, Control, check_reach, constant

_LINE = 120
_PAGE_COLUMN = 111
_GROUP, _GROUPS, _GAP = 8, 12, 2
_SEQUENCE_DIGITS = 8
_NEW_PAGE, _SKIP_ONE, _SKIP_TWO, _END_OF_RECORD = ebcdic.encode("10-*")


def _titles(controls: Sequence[Control], width: int, medium: str) -> Block:
    if len(controls) > 2:
        raise controls[2].error("there may be two TITLE statements at most. Remove this one.")
    lines = blanks(len(controls), width)
    for line, control in zip(lines, controls, strict=True):
        for item in control.repeated or [control.needed("ITEM")]:
            literal, column = item.positional(2, "('text',column)")
            text = constant(literal, width)
            start = column.number(1, width, "ITEM's column") - 1 if column.text else 0
            check_reach(item, start + len(text), width, medium)
            line[start : start + len(text)] = list(text)
    return lines


def _divided(records: Block, width: int) -> Block:
    """Each record over as many rows of ``width`` as it needs."""
    whole = blanks(len(records), -(-records.shape[1] // width) * width)
    whole[:, : records.shape[1]] = records
    return whole.reshape(-1, width)


class Report:
    medium = "a line"

    def __init__(self, step: Step, control: Control, titles: Sequence[Control]) -> None:
        self.width = max(_LINE, (step.declared_lrecl("SYSUT2") or 0) - 1)
        self._preformed = bool(control.choice("PREFORM", "", "A"))
        self._spacing = control.number("CNTRL", 1, 1, 3)
        self._titles = to_lines(_titles(titles, self.width, self.medium))
        self._first_page = control.number("INITPG", 1, 1, 9999)
        depth = control.number("MAXLINE", PAGE_DEPTH, len(self._titles) + 2, 99_999)
        if self._preformed:
            self._printer = step.printer("SYSUT2", LINE_WIDTH, LARGEST_COUNT, None)
        else:
            self._printer = step.printer("SYSUT2", self.width, depth, self._heading)

    def _heading(self, page: int) -> list[bytes]:
        number = b"PAGE %04d" % (self._first_page + page - 1)
        return [b" " * (_PAGE_COLUMN - 1) + number, *self._titles]

    def start(self, member: str) -> None:
        self._printer.new_page()
        if member and not self._preformed:
            self._printer.say(f"MEMBER NAME  {member}")

    def edited(self, lines: Block) -> None:
        spaced = blanks(len(lines) * self._spacing, lines.shape[1])
        spaced[self._spacing - 1 :: self._spacing] = lines
        self._printer.write(spaced, np.arange(1, len(spaced) + 1) % self._spacing > 0)

    def unedited(self, records: Block) -> None:
        if self._preformed:
            self._as_controlled(records)
            return
        last_group, last_byte = divmod(records.shape[1] - 1, _GROUP)
        for part in slices(len(records), records.shape[1] + _LINE):
            groups = _divided(records[part], _GROUP * _GROUPS).reshape(-1, _GROUP)
            text = np.hstack([groups, blanks(len(groups), _GAP)]).reshape(len(records[part]), -1)
            text[:, last_group * (_GROUP + _GAP) + last_byte + 1] = _END_OF_RECORD
            self.edited(text.reshape(-1, _LINE))

    def _as_controlled(self, records: Block) -> None:
        controls = records[:, 0]
        rows = np.cumsum(1 + (controls == _SKIP_ONE) + 2 * (controls == _SKIP_TWO)) - 1
        lines = blanks(int(rows[-1]) + 1, records.shape[1])
        lines[rows, :-1] = records[:, 1:]
        first, *pages = np.split(lines, rows[controls == _NEW_PAGE])
        self._printer.write(first)
        for page in pages:
            self._printer.new_page()
            self._printer.write(page)


class Punch:
    width = CARD_LRECL
    medium = "a card"

    def __init__(self, step: Step, control: Control, titles: Sequence[Control]) -> None:
        self._messages = step.messages
        self._preformed = bool(control.choice("PREFORM", "", "A"))
        self._titles = _titles(titles, self.width, self.medium)
        largest = 10**_SEQUENCE_DIGITS - 1
        self._sequence = control.keywords.get("CDSEQ")
        self._number = control.number("CDSEQ", 0, 0, largest)
        self._increment = control.number("CDINCR", 10, 1, largest)
        if "CDINCR" in control.keywords and not self._sequence:
            raise control.needed("CDINCR").error("CDINCR needs a first number. Add CDSEQ=.")
        self._warned = False
        # With an 81st byte, a record starts with the code of the punch's stacker.
        stacker = ebcdic.encode("VW"[control.number("CNTRL", 1, 1, 2) - 1])
        self._stacker = stacker if step.declared_lrecl("SYSUT2") == CARD_LRECL + 1 else b""
        self._cards = step.output("SYSUT2", CARD_LRECL + len(self._stacker))

    def start(self, member: str) -> None:
        if not self._cards.count:
            self.edited(self._titles)

    def unedited(self, records: Block) -> None:
        if self._preformed and records.shape[1] > 1:
            records = records[:, 1:]
        numbered_and_long = self._sequence and records.shape[1] > CARD_LRECL
        pieces = _divided(records, CARD_LRECL - (_SEQUENCE_DIGITS if numbered_and_long else 0))
        self.edited(_divided(pieces, CARD_LRECL))

    def edited(self, cards: Block) -> None:
        if self._sequence and len(cards):
            field = cards[:, -_SEQUENCE_DIGITS:]
            if not (self._warned or is_blank(field).all()):
                self._warned = True
                reason = "CDSEQ punches its numbers over what columns 73-80 held. Is it wanted?"
                self._messages.warn(self._sequence.place.explain(reason))
            end = self._number + self._increment * len(cards)
            numbers = range(self._number, end, self._increment)
            digits = (f"{n:0{_SEQUENCE_DIGITS}}"[-_SEQUENCE_DIGITS:] for n in numbers)
            field[:] = padded(map(ebcdic.encode, digits), _SEQUENCE_DIGITS)
            self._number = end
        self._cards.write(np.insert(cards, 0, self._stacker[0], axis=1) if self._stacker else cards)
