"""A rule of a base: one table of its [checks]. docs/checking.md explains each key."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, TypeAlias

import attrs

from kwic360.library.base import Base
from kwic360.library.base.selector import Conditions, holds
from kwic360.library.checks.fault import Fault, label_of
from kwic360.library.checks.kinds import Kind
from kwic360.library.record import Record
from kwic360.library.report import quoted

if TYPE_CHECKING:
    from kwic360.library.thesaurus import Thesaurus

Value: TypeAlias = tuple[int, str, str]
"""The position of a field in its record, its tag, and its text or a part of that."""


class Filled:
    """The fields of a record that say something. A line left blank on a form counts as absent."""

    def __init__(self, record: Record) -> None:
        self.values: dict[str, list[Value]] = {}
        self.texts: dict[str, list[str]] = {}
        for position, (tag, text) in enumerate(record.fields):
            if text.strip():
                self.values.setdefault(tag, []).append((position, tag, text))
                self.texts.setdefault(tag, []).append(text)


@attrs.frozen(kw_only=True)
class Rule:
    fields: Sequence[str] = ()
    where: Conditions = attrs.Factory(dict)
    unless: Conditions = attrs.Factory(dict)
    part: re.Pattern[str] | None = None
    having: re.Pattern[str] | None = None
    lacking: re.Pattern[str] | None = None

    needed: bool = False
    forbidden: bool = False
    most: int | None = None
    pattern: re.Pattern[str] | None = None
    one_of: Sequence[str] = ()
    kind: Kind | None = None
    unlike: "Rule | None" = None
    also: Sequence[str] = ()
    among: Conditions = attrs.Factory(dict)
    thesaurus: bool = False

    warning: bool = False
    expected: str = ""
    because: str = ""
    mend: str = ""

    def faults(self, filled: Filled, base: Base, thesaurus: "Thesaurus | None") -> Iterator[Fault]:
        values = [value for tag in self.fields for value in filled.values.get(tag, ())]
        if not (values or self.needed) or not holds(self.where, filled.texts):
            return
        if self.unless and holds(self.unless, filled.texts):
            return
        if self.part or self.having or self.lacking:
            values = list(self._chosen(values))
        if self.needed and not values:
            others = " or ".join(label_of(tag, base) for tag in self.fields[1:])
            mend = f"Add it, or {others}." if others else "Add it."
            yield self._fault((None, self.fields[0], ""), "it is missing", mend)
        if self.most is not None and len(values) > self.most:
            cause = f"it has {len(values)} values, where {self.most} is the most"
            yield self._fault(values[self.most], cause, "Remove some.")
        for value in values:
            if wrong := self._wrong(value[2], filled.texts, base, thesaurus):
                yield self._fault(value, *wrong)

    def fits(self, text: str) -> bool:
        return text in self.also or not (
            (self.pattern and not self.pattern.fullmatch(text))
            or (self.one_of and text not in self.one_of)
            or (self.kind and not self.kind.fits(text))
            or (self.unlike and self.unlike.fits(text))
        )

    def _chosen(self, values: Sequence[Value]) -> Iterator[Value]:
        return (
            (position, tag, part)
            for position, tag, text in values
            for part in (_parts(self.part, text) if self.part else [text])
            if (not self.having or self.having.search(part))
            and not (self.lacking and self.lacking.search(part))
        )

    def _wrong(
        self,
        text: str,
        texts: Mapping[str, Sequence[str]],
        base: Base,
        thesaurus: "Thesaurus | None",
    ) -> tuple[str, str] | None:
        """The cause and the mend."""
        if self.forbidden:
            return "it may not be in this record", "Remove it."
        if not self.fits(text):
            mend = self.kind.mend if self.kind else "Correct it."
            return f"{quoted(text, 60)} is not {self.expected or self._expected()}", mend
        for tag, part in self.among.items():
            others = [each for other in texts.get(tag, ()) for each in _parts(part, other)]
            if others and text not in others:
                there = f"{label_of(tag, base)}, which has {quoted(' '.join(others))}"
                return f"{quoted(text)} does not agree with field {there}", "Correct one of them."
        return not_a_descriptor(text, thesaurus) if self.thesaurus and thesaurus else None

    def _expected(self) -> str:
        said = [
            self.pattern and f"of the form {self.pattern.pattern}",
            self.one_of and f"one of {', '.join(self.one_of)}",
            self.kind and self.kind.expected,
        ]
        return " and ".join(each for each in said if isinstance(each, str)) or "allowed here"

    def _fault(self, value: tuple[int | None, str, str], cause: str, mend: str) -> Fault:
        because = f", and {self.because}" * bool(self.because)
        return Fault(value[1], f"{cause}{because}. {self.mend or mend}", not self.warning, value[0])


def not_a_descriptor(term: str, thesaurus: "Thesaurus") -> tuple[str, str] | None:
    """The cause and the mend, if the thesaurus does not have it as one."""
    if thesaurus.is_descriptor(term):
        return None
    if descriptor := thesaurus.descriptor(term):
        return f"{quoted(term, 60)} is a non-descriptor", f"Use {descriptor}."
    nearest = " or ".join(thesaurus.nearest(term))
    mend = f"Did you mean {nearest}?" if nearest else "Choose one of its descriptors."
    return f"{quoted(term, 60)} is not in the thesaurus", mend


def _parts(pattern: re.Pattern[str], text: str) -> list[str]:
    parts = ((found[found.lastindex or 0] or "").strip() for found in pattern.finditer(text))
    return list(filter(None, parts))
