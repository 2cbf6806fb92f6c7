"""INCLUDE and OMIT: which records take part."""

import operator
import re
from collections import deque
from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

import attrs
import numpy as np

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, Mask, Numbers, block_of, keys_of, translate
from kwic360.system.operands import Operand
from kwic360.system.streams import Input
from kwic360.utils.sort.key_formats import ControlField, field_of, is_format, values_of

_RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    name: getattr(operator, name.lower()) for name in ("EQ", "NE", "GT", "GE", "LT", "LE")
}
_JOINERS = {"AND": "AND", "&": "AND", "OR": "OR", "|": "OR"}
_BYTE_FORMATS = ("CH", "BI", "AQ")
_FORM = "Write position,length,format,relation and then a constant or another field."


@attrs.frozen
class Comparison:
    """``right`` is a field, a number, or a constant as long as the left field."""

    left: ControlField
    relation: str
    right: ControlField | int | bytes

    def fields(self) -> Iterator[ControlField]:
        yield from (side for side in (self.left, self.right) if isinstance(side, ControlField))

    def holds(self, records: Block, positions: Numbers, source: Input, alternate: bytes) -> Mask:
        for field in self.fields():
            field.check(records, positions, source)
        left, right, compare = self.left, self.right, _RELATIONS[self.relation]
        if isinstance(right, int):
            return np.asarray(compare(left.values(records), right), bool)
        if any(field.format not in _BYTE_FORMATS for field in self.fields()):
            assert isinstance(right, ControlField)
            return np.asarray(compare(left.values(records), right.values(records)), bool)
        width = max(field.length for field in self.fields())
        other = (
            block_of(right, width) if isinstance(right, bytes) else _padded(right, records, width)
        )
        sides = _padded(left, records, width), other
        weights = alternate if any(field.format == "AQ" for field in self.fields()) else None
        return np.asarray(compare(*(keys_of(translate(side, weights)) for side in sides)))


def _padded(field: ControlField, records: Block, width: int) -> Block:
    filler = 0 if field.format == "BI" else ebcdic.BLANK
    return np.pad(field.of(records), ((0, 0), (0, width - field.length)), constant_values=filler)


@attrs.frozen
class Either:
    """Alternatives, each of which needs all of its conditions."""

    alternatives: list[list["Condition"]]

    def fields(self) -> Iterator[ControlField]:
        return (field for each in self.alternatives for part in each for field in part.fields())

    def holds(self, records: Block, positions: Numbers, source: Input, alternate: bytes) -> Mask:
        found = np.zeros(len(records), bool)
        for conditions in self.alternatives:
            # A record that is settled is not looked at again: its later fields may not be numbers.
            rows = np.flatnonzero(~found)
            for condition in conditions:
                rows = rows[condition.holds(records[rows], positions[rows], source, alternate)]
            found[rows] = True
        return found


Condition: TypeAlias = Comparison | Either


def condition_of(cond: Operand, format: Operand | None, warn: Callable[[str], None]) -> Either:
    if len(cond.items) == 1 and cond.items[0].word in ("ALL", "NONE"):
        return Either([[]] if cond.items[0].word == "ALL" else [])
    items = deque(values_of(cond))
    alternatives: list[list[Condition]] = [[]]

    def take() -> Operand:
        if not items:
            raise cond.items[-1].error(f"the condition ends too soon after this. {_FORM}")
        return items.popleft()

    def field() -> ControlField:
        position, length = take(), take()
        given = take() if (items and is_format(items[0])) or not format else format
        found = field_of(position, length, given)
        if found.bits_before or found.bits_after:
            raise position.error("a condition compares whole bytes. Remove the bits.")
        return found

    while True:
        if items and items[0].inner:
            alternatives[-1].append(condition_of(take(), format, warn))
        else:
            left, relation = field(), take().choice(_RELATIONS, "the relation")
            another_field = len(items) > 1 and items[0].text.isdigit() and items[1].text.isdigit()
            right = field() if another_field else _constant(take(), left, warn)
            alternatives[-1].append(_comparison(left, relation, right))
        if not items:
            return Either(alternatives)
        if _JOINERS[take().choice(_JOINERS, "the word between two comparisons")] == "OR":
            alternatives.append([])


def _comparison(left: ControlField, relation: str, right: ControlField | int | bytes) -> Comparison:
    def kinds(side: ControlField | int | bytes) -> set[str]:
        if not isinstance(side, ControlField):
            return {"number" if isinstance(side, int) else "text"}
        return {"CH": {"text"}, "AQ": {"text"}, "BI": {"text", "number"}}.get(
            side.format, {"number"}
        )

    if not kinds(left) & kinds(right):
        raise left.operand.error(
            "this compares text with a number. Compare CH and AQ with C'text' or X'C1', and "
            "ZD, PD, FI and FL with a number such as -12."
        )
    return Comparison(left, relation, right)


def _cut(number: int, field: ControlField) -> int:
    """What is left of a number in a field of this format."""
    bits = 8 * field.length
    if field.format == "FI":
        return (number + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)
    room = {"ZD": 10**field.length, "PD": 10 ** (2 * field.length - 1), "BI": 1 << bits}
    size: int = abs(number) % room.get(field.format, abs(number) + 1)
    return -size if number < 0 else size


def _constant(operand: Operand, field: ControlField, warn: Callable[[str], None]) -> int | bytes:
    written = operand.text
    if re.fullmatch("[+-]?[0-9]{1,512}", written):
        if (number := _cut(int(written), field)) != int(written):
            reason = f"the constant is longer than its field, and is cut on the left, to {number}."
            warn(operand.place.explain(f"{reason} Is the field's length right?"))
        return number
    if found := re.fullmatch("[Cc]'((?:[^']|'')++)'", written):
        data, filler = ebcdic.encode(found[1].replace("''", "'")), ebcdic.SPACE
    elif found := re.fullmatch("[Xx]'((?:[0-9A-Fa-f]{2})+)'", written):
        data, filler = bytes.fromhex(found[1]), b"\0"
    else:
        raise operand.error("a constant or a field belongs here: C'TEXT', X'C1F0', -12 or 5,2,CH.")
    if data[field.length :].strip(filler):
        reason = f"the constant is longer than its field, and is cut to {field.length}."
        warn(operand.place.explain(f"{reason} Is the field's length right?"))
    return data[: field.length].ljust(field.length, filler)
