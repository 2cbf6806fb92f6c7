"""What IEBPTPCH writes on: the pages of a report, or cards."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from kwic360.errors import Place
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, blanks, is_blank, padded, slices, translate
from kwic360.system.devices import CARD_LRECL, Stored
from kwic360.system.printer import PAGE_DEPTH
from kwic360.system.step import Step
from kwic360.utils.control import Control, check_reach, constant

_LINE, _LONGEST_LINE = 120, 144
_GROUP, _GAP = 8, 2
_SEQUENCE_DIGITS = 8
_NEW_PAGE, _END_OF_RECORD, *_SPACINGS = ebcdic.encode("1* 0-")
_PRINTABLE = ebcdic.table(lambda character: " " if ebcdic.is_control(character) else character)


def _warning_once(step: Step, place: Place) -> Callable[[str], None]:
    return cache(lambda reason: step.messages.warn(place.explain(reason)))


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
    whole = blanks(len(records), max(1, -(-records.shape[1] // width)) * width)
    whole[:, : records.shape[1]] = records
    return whole.reshape(-1, width)


def _lrecl(step: Step, longest: int) -> int | None:
    """With no LRECL, the BLKSIZE is the length of a line or a card, if it can be one."""
    size = step.blocks.get("SYSUT2", 0)
    return step.declared_lrecl("SYSUT2") or (size if CARD_LRECL <= size <= longest else None)


class Report:
    """Lines after their carriage control. Spacing applies to the headings too."""

    medium = "a line"

    def __init__(self, step: Step, control: Control, titles: Sequence[Control]) -> None:
        self._warn = _warning_once(step, control.place)
        self._preformed = bool(control.choice("PREFORM", "", "A"))
        lrecl, widest = _lrecl(step, _LONGEST_LINE + 1), step.declared_lrecl("SYSUT1") or 0
        self._columns = max(1, lrecl - 1) if lrecl else _LINE
        if self._preformed and not lrecl and widest > _LINE + 1:
            self._columns = widest - 1
            self._warn(
                f"the lines keep their {widest - 1} columns; OS/360 broke them at {_LINE}. "
                f"Give SYSUT2 LRECL={widest}."
            )
        if self._columns > _LINE and not self._preformed:
            self._warn(
                f"PAGE and unedited records stay within {_LINE} columns; OS/360 spread them over "
                f"all {self._columns}. With LRECL={_LINE + 1} the two are alike."
            )
        self._laid_out = min(_LINE, self._columns)
        self.width = max(_LINE, self._columns)
        spacing = control.number("CNTRL", 1, 1, 3)
        self._spacing = _SPACINGS[spacing - 1]
        self._titles = _titles(titles, self.width, self.medium)
        self._page = control.number("INITPG", 1, 1, 9999)
        least = 1 if self._preformed else len(titles) + 2
        self._depth = -(-control.number("MAXLINE", PAGE_DEPTH, least, 99_999) // spacing)
        self._heading, self._room = self._titles, 0
        self._output = step.controlled("SYSUT2", self._columns + 1)

    def start(self, member: str) -> None:
        self._room = 0
        texts = ["", f"MEMBER NAME  {member}"] if member else [""]
        self._heading = np.vstack([padded(map(ebcdic.encode, texts), self.width), self._titles])
        if member and not self._preformed:
            self._write(self._next_heading())

    def _next_heading(self) -> Block:
        heading = self._spaced(self._heading)
        if self._columns >= len("PAGE nnnn "):
            number = ebcdic.encode(f"PAGE {self._page:04}")[-self._columns :]
            start = max(1, self._laid_out - len(number))
            heading[0, start : start + len(number)] = list(number)
        heading[0, 0] = _NEW_PAGE
        self._page, self._room = self._page + 1, max(1, self._depth - len(heading))
        return heading

    def _spaced(self, lines: Block) -> Block:
        records = blanks(len(lines), self.width + 1)
        records[:, 0], records[:, 1 : lines.shape[1] + 1] = self._spacing, lines
        return records

    def edited(self, lines: Block) -> None:
        records, parts = self._spaced(lines), []
        while len(records):
            if not self._room:
                parts.append(self._next_heading())
            parts.append(records[: self._room])
            records, self._room = records[self._room :], self._room - len(parts[-1])
        self._write(np.vstack(parts))

    def unedited(self, records: Block) -> None:
        if self._preformed:
            self._write(records)
            return
        count = max(1, self._laid_out // (_GROUP + _GAP))
        last_group, last_byte = divmod(records.shape[1] - 1, _GROUP)
        for part in slices(len(records), records.shape[1] + self.width):
            groups = _divided(records[part], _GROUP * count).reshape(-1, _GROUP)
            text = np.hstack([groups, blanks(len(groups), _GAP)]).reshape(len(records[part]), -1)
            text[:, last_group * (_GROUP + _GAP) + last_byte + 1] = _END_OF_RECORD
            self.edited(text.reshape(-1, count * (_GROUP + _GAP)))

    def _write(self, records: Block) -> None:
        """A line that is too long for SYSUT2 goes on below, so that none of it is lost."""
        if records.shape[1] != self._columns + 1:
            controls, pieces = records[:, 0], _divided(records[:, 1:], self._columns)
            first = np.arange(len(pieces)) % (len(pieces) // len(records)) == 0
            records = np.hstack([blanks(len(pieces), 1), pieces])
            records[first, 0] = controls
            records = records[first | ~is_blank(pieces)]
            if len(records) > len(controls) and not self._preformed:
                reason = f"lines are longer than SYSUT2's {self._columns} columns. They go on"
                self._warn(f"{reason} below, where OS/360 cut them. Give a greater LRECL.")
        self._output.write(translate(records, _PRINTABLE))


class Punch:
    width = CARD_LRECL
    medium = "a card"

    def __init__(self, step: Step, control: Control, titles: Sequence[Control]) -> None:
        self._warn = _warning_once(step, control.place)
        self._preformed = bool(control.choice("PREFORM", "", "A"))
        self._titles = _titles(titles, self.width, self.medium)
        largest = 10**_SEQUENCE_DIGITS - 1
        self._sequence = control.keywords.get("CDSEQ")
        self._first = self._number = control.number("CDSEQ", 0, 0, largest)
        self._increment = control.number("CDINCR", 10, 1, largest)
        if "CDINCR" in control.keywords and not self._sequence:
            raise control.needed("CDINCR").error("CDINCR needs a first number. Add CDSEQ=.")
        # With an 81st byte, a record starts with the code of the punch's stacker.
        stacker = ebcdic.encode("VW"[control.number("CNTRL", 1, 1, 2) - 1])
        self._stacker = stacker if _lrecl(step, CARD_LRECL + 1) == CARD_LRECL + 1 else b""
        recfm = "FBA" if self._stacker else "FB"
        self._cards = step.output("SYSUT2", CARD_LRECL + len(self._stacker), recfm)
        for dd in () if self._stacker or step.messages.errors else step.dds["SYSUT2"]:
            if isinstance(dd.device, Stored):
                reason = "SYSUT2 gets plain cards of 80 bytes. On OS/360 a record had 81, and"
                mend = "started with V or W. For that give LRECL=81; for plain cards use IEBGENER."
                step.messages.warn(dd.place.explain(f"{reason} {mend}"))

    def start(self, member: str) -> None:
        self._number = self._first
        if member and not self._preformed:
            self._warn("no card names a member. OS/360 punched MEMBER NAME before each.")
        if not self._cards.count:
            self.edited(self._titles)

    def unedited(self, records: Block) -> None:
        if self._preformed and records.shape[1] > 1:
            records = records[:, 1:]
        width = CARD_LRECL - (_SEQUENCE_DIGITS if self._sequence else 0)
        if width < records.shape[1] <= CARD_LRECL:
            reason = "CDSEQ punches its numbers over what columns 73-80 held, blank or not, which"
            self._warn(f"{reason} OS/360 put on a second card. Is RECORD FIELD=(72) meant?")
            records = records[:, :width]
        pieces = _divided(records, width)
        self.edited(_divided(pieces, CARD_LRECL))

    def edited(self, cards: Block) -> None:
        if self._sequence and len(cards):
            field = cards[:, -_SEQUENCE_DIGITS:]
            if not is_blank(field).all():
                self._warn("CDSEQ punches its numbers over what columns 73-80 held. Is it wanted?")
            end = self._number + self._increment * len(cards)
            numbers = range(self._number, end, self._increment)
            digits = (f"{n:0{_SEQUENCE_DIGITS}}"[-_SEQUENCE_DIGITS:] for n in numbers)
            field[:] = padded(map(ebcdic.encode, digits), _SEQUENCE_DIGITS)
            self._number = end
        self._cards.write(np.insert(cards, 0, self._stacker[0], axis=1) if self._stacker else cards)
