"""The account of a conversion: records read = records converted + records left out."""

from collections import Counter
from collections.abc import Callable, Iterable
from enum import StrEnum

import attrs

from kwic360.errors import count_of, nearest_word, printable

# A field has no limit of its own: it is refused with the record that it makes too long.
LONGEST_RECORD = 1_000_000
TOO_LONG = (
    f"the record is over the limit of {LONGEST_RECORD:,} characters. Shorten its longest field."
)
MOST_WARNINGS = 100
MOST_UNUSED = 25
SOME_LEFT_OUT = 8


class BadRecord(Exception):
    """A record that is past repair. The text gives the cause and the mend."""


class Change(StrEnum):
    """What is counted for the summary, being too common to report each time."""

    TRANSLITERATED = "characters that EBCDIC lacks, transliterated"
    ENCODED_TWICE = "records whose UTF-8 was encoded twice, repaired"
    SERIAL_DATE = "dates written as a spreadsheet's count of days, converted"
    NO_YEAR = "dates with no year of four digits, kept as written"
    NAME_CUT = "names cut at 60 columns"
    DESCRIPTOR_CUT = "descriptors cut at 60 columns"
    CARDS_CUT = "cards dropped after the 99th of their class"
    OTHER_BASE = "records of a second base, of which only the citation is exported"
    DELETION = "D cards, which are not exported"
    FREE_COLUMNS = "cards with text in columns 76-80, which is not exported"
    INDENTED_REFERENCE = "references exported without their leading blanks"


@attrs.define
class Report:
    say: Callable[[str], None]
    all_warnings: bool = False
    read: int = 0
    converted: int = 0
    left_out: int = 0
    warnings: int = 0
    changes: Counter[Change] = attrs.Factory(Counter)
    unused: Counter[str] = attrs.Factory(Counter)
    unknown_macros: Counter[str] = attrs.Factory(Counter)
    _first_change: dict[Change, str] = attrs.field(factory=dict, init=False)

    @property
    def status(self) -> int:
        return SOME_LEFT_OUT if self.left_out else 0

    def note(self, origin: str, text: str) -> None:
        self.say(printable(f"{origin}: {text}"))

    def warn(self, origin: str, reason: str) -> None:
        """A reason that is a Change is only counted."""
        if isinstance(reason, Change):
            self.count(reason, origin)
            return
        self.warnings += 1
        if self.all_warnings or self.warnings <= MOST_WARNINGS:
            self.note(origin, f"warning: {reason}")

    def leave_out(self, origin: str, reason: str) -> None:
        self.read += 1
        self.left_out += 1
        self.note(origin, f"{reason} Record left out.")

    def drop(self, origin: str, reason: str) -> None:
        """Leave out a record that was counted as converted."""
        self.read -= 1
        self.converted -= 1
        self.leave_out(origin, reason)

    def count(self, change: Change, origin: str, times: int = 1) -> None:
        self.changes[change] += times
        self._first_change.setdefault(change, origin)

    def add_counts(self, other: "Report") -> None:
        for change, times in other.changes.items():
            self.count(change, other._first_change[change], times)
        self.unused.update(other.unused)
        self.unknown_macros.update(other.unknown_macros)

    def tell_of_unused(self, origin: str) -> None:
        """Name the fields and macros that the reader of one source counted, commonest first."""
        kinds = {"fields not used": self.unused, "TeX macros not known": self.unknown_macros}
        for what, counted in kinds.items():
            if counted:
                names = [name[:30] for name, _ in counted.most_common(MOST_UNUSED)]
                more = f" and {rest} more" if (rest := len(counted) - len(names)) else ""
                self.note(origin, f"{what}: {', '.join(names)}{more}.")
                counted.clear()

    def summarise(self, converted_as: str) -> None:
        if self.read:
            self.say(
                f"{count_of(self.read, 'record')} read: {self.converted:,} {converted_as}, "
                f"{self.left_out:,} left out; {count_of(self.warnings, 'warning')}."
            )
        if self.warnings > MOST_WARNINGS and not self.all_warnings:
            self.say(f"  Only {MOST_WARNINGS} warnings are shown; --all-warnings shows the rest.")
        for change in Change:
            if times := self.changes[change]:
                first = printable(self._first_change[change])
                self.say(f"  {change.value}: {times:,} (first at {first})")


def _refuse(message: str) -> None:
    raise BadRecord(message)


@attrs.define(kw_only=True)
class HeldReport(Report):
    """Holds its warnings, for another report to give. It refuses to say anything else."""

    say: Callable[[str], None] = _refuse
    _held: list[tuple[str, str]] = attrs.field(factory=list, init=False)

    def warn(self, origin: str, reason: str) -> None:
        if isinstance(reason, Change):
            self.count(reason, origin)
        else:
            self._held.append((origin, reason))

    def taken(self) -> list[tuple[str, str]]:
        """The origin and the reason of each warning since the last were taken."""
        held, self._held = self._held, []
        return held


def quoted(text: str, most: int = 40) -> str:
    """Some of the user's text, short enough for a message."""
    return f"'{printable(text[:most])}{'...' if len(text) > most else ''}'"


def nearest_name(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest of some names, or else all of them."""
    spellings = {each.upper(): each for each in known}
    if nearest := nearest_word(name, spellings):
        return f" Did you mean {spellings[nearest]}?"
    return f" Those known are {', '.join(spellings.values())}." if spellings else ""
