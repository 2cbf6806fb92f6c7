"""The seven formats of a control field: each as bytes that sort rightly, and as a number."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import attrs
import numpy as np
from numpy.typing import NDArray

from kwic360.records import ebcdic, packed
from kwic360.records.blocks import Block, Mask, Numbers, translate
from kwic360.storage.volume import LONGEST_LRECL
from kwic360.system.operands import Operand
from kwic360.system.streams import Input
from kwic360.utils.decimals import check_decimal

FORMATS = ("CH", "BI", "AQ", "FI", "FL", "ZD", "PD")
# IBM's later formats, which are refused by name and not taken for misspellings.
_LATER_FORMATS = ("SS", "AC", "CSF", "FS", "UFF", "SFF", "CSL", "CST", "CLO", "CTO", "PD0", "Y2K")

_LONGEST_NUMBER = 256
_EXTENDED_FLOAT = 16
_DIGITS: dict[str, Callable[[Block], tuple[Block, Block]]] = {
    "PD": packed.packed_digits,
    "ZD": packed.zoned_digits,
}


@attrs.frozen
class ControlField:
    """``start`` counts from 0. A BI field may leave out bits of its first and last bytes."""

    operand: Operand
    start: int
    length: int
    format: str
    descending: bool = False
    bits_before: int = 0
    bits_after: int = 0

    @property
    def end(self) -> int:
        return self.start + self.length

    def of(self, records: Block) -> Block:
        return records[:, self.start : self.end]

    def check(self, records: Block, positions: Numbers, source: Input) -> None:
        check_decimal(self.of(records), self.format, self.start, positions, source)

    def key(self, records: Block, alternate: bytes = ebcdic.FILING) -> Block:
        """Bytes whose order, unsigned, is the order that is wanted."""
        key = self.of(records)
        if self.format == "AQ":
            key = translate(key, alternate)
        elif self.format == "FI":
            key = np.hstack([key[:, :1] ^ np.uint8(0x80), key[:, 1:]])
        elif self.format == "FL":
            key = _float_key(key)
        elif self.format in _DIGITS:
            digits, signs = _DIGITS[self.format](key)
            key = _signed(digits, packed.is_minus(signs))
        elif self.bits_before or self.bits_after:
            key = key.copy()
            key[:, 0] &= 0xFF >> self.bits_before
            key[:, -1] &= 0xFF << self.bits_after & 0xFF
        return ~key if self.descending else key

    def values(self, records: Block) -> NDArray[Any]:
        fields = self.of(records)
        if self.format in _DIGITS:
            digits, signs = _DIGITS[self.format](fields)
            return np.asarray(np.where(packed.is_minus(signs), -1, 1) * _number(digits, 10))
        minus = fields[:, 0] >= 0x80
        if self.format == "FL":
            digits = _fraction(fields)
            # Fractions, because a double has fewer digits than a long hexadecimal number.
            scales = [Fraction(16) ** (n - 64 - digits.shape[1]) for n in range(0x80)]
            sizes = _number(digits, 16) * np.array(scales, object)[fields[:, 0] & 0x7F]
            return np.asarray(np.where(minus, -sizes, sizes))
        if self.format == "FI":
            return np.asarray(np.where(minus, -1 - _number(~fields, 256), _number(fields, 256)))
        return _number(fields, 256)


def _number(digits: Block, base: int) -> NDArray[Any]:
    kind = np.int64 if base ** digits.shape[1] < 1 << 62 else object
    numbers = np.zeros(len(digits), kind)
    for digit in digits.T:
        numbers = numbers * base + digit.astype(kind)
    return numbers


def _signed(magnitudes: Block, minus: Mask) -> Block:
    """A sign byte and the magnitude, inverted for a negative number. Minus zero is zero."""
    key = np.hstack([np.full((len(magnitudes), 1), 0xFF, np.uint8), magnitudes])
    negative = minus & magnitudes.any(axis=1)
    key[negative] = ~key[negative]
    return key


def _fraction(fields: Block) -> Block:
    # The second half of an extended number repeats the sign and the exponent.
    if fields.shape[1] == _EXTENDED_FLOAT:
        fields = np.delete(fields, _EXTENDED_FLOAT // 2, axis=1)
    return packed.half_bytes(fields[:, 1:])


def _float_key(fields: Block) -> Block:
    """One value has many hexadecimal forms, so leading zeros are shifted out first."""
    digits = _fraction(fields)
    count = digits.shape[1]
    zeros = (digits != 0).argmax(axis=1)
    shifted = zeros[:, None] + np.arange(count)
    normal = np.take_along_axis(np.pad(digits, ((0, 0), (0, count))), shifted, axis=1)
    exponents = np.where(digits.any(axis=1), (fields[:, 0] & 0x7F) + (count - zeros), 0)
    exponent_bytes = exponents.astype(">u2").view(np.uint8).reshape(-1, 2)
    return _signed(np.hstack([exponent_bytes, normal]), fields[:, 0] >= 0x80)


def is_format(operand: Operand) -> bool:
    return operand.word in FORMATS or operand.word in _LATER_FORMATS


def values_of(operand: Operand) -> tuple[Operand, ...]:
    """The items of a list, which has no keywords in it."""
    for item in operand.items:
        if item.key:
            raise item.error(f"{item.key}= is inside the parentheses. Put it after the ).")
    return operand.items


def format_of(format: Operand) -> str:
    if format.word in _LATER_FORMATS:
        raise format.error(f"the format {format.word} is not supported. Use {', '.join(FORMATS)}.")
    return format.choice(FORMATS, "the format")


def field_of(position: Operand, length: Operand, format: Operand) -> ControlField:
    kind = format_of(format)
    first = _bits(position, 1, "the position") - 8
    end = first + _bits(length, 0, "the length")
    if kind != "BI" and (first % 8 or end % 8):
        raise position.error("only a BI field may start or end inside a byte. Remove the bits.")
    size = -(-end // 8) - first // 8
    shortest = 2 if kind == "FL" else 1
    longest = LONGEST_LRECL if kind in ("CH", "BI", "AQ") else _LONGEST_NUMBER
    if end == first or not shortest <= size <= longest:
        raise length.error(f"the length must be {shortest} to {longest:,} bytes in format {kind}.")
    return ControlField(position, first // 8, size, kind, False, first % 8, -end % 8)


def _bits(operand: Operand, least: int, what: str) -> int:
    """A number of bytes, or bytes.bits, in bits."""
    whole, _, bits = operand.text.partition(".")
    count = attrs.evolve(operand, text=whole or (bits and "0")).number(least, LONGEST_LRECL, what)
    return 8 * count + attrs.evolve(operand, text=bits or "0").number(0, 7, "the bit")
