"""Packed and zoned decimal. Packed holds two digits a byte, and the sign in its last half byte."""

import numpy as np

from kwic360.records.blocks import Block, Mask, Numbers
from kwic360.records.ebcdic import BLANK

PLUS, MINUS = 0xC, 0xD


def largest(length: int) -> int:
    return int("9" * (2 * length - 1))


def pack(number: int, length: int) -> bytes:
    if abs(number) > largest(length):
        raise ValueError(f"{number} does not fit in {length} bytes of packed decimal")
    return bytes.fromhex(f"{abs(number):0{2 * length - 1}}{MINUS if number < 0 else PLUS:X}")


def unpack(field: bytes) -> int:
    digits, sign = field.hex()[:-1], field.hex()[-1:]
    if not digits.isdigit() or sign.isdigit():
        raise ValueError(f"X'{field.hex().upper()}' is not a packed decimal number")
    return -int(digits) if sign in "bd" else int(digits)


def pack_all(numbers: Numbers, length: int) -> Block:
    """Pack counts, which the caller knows to fit."""
    fields = np.empty((len(numbers), length), np.uint8)
    rest, last = np.divmod(numbers, 10)
    fields[:, -1] = last << 4 | PLUS
    for byte in reversed(range(length - 1)):
        rest, pair = np.divmod(rest, 100)
        fields[:, byte] = pair + pair // 10 * 6
    return fields


def unpack_all(fields: Block) -> Numbers:
    """Unpack counts. A field that is negative, or is not packed decimal, gives -1."""
    *pairs, last = np.ascontiguousarray(fields.T)
    numbers = np.zeros(len(fields), np.intp)
    bad = (last >= 0xA0) | (last & 0x0F <= 9)
    for pair in pairs:
        numbers *= 100
        numbers += pair - (pair >> 4) * 6
        bad |= (pair >= 0xA0) | (pair & 0x0F > 9)
    numbers *= 10
    numbers += last >> 4
    numbers[bad | (is_minus(last & 0x0F) & (numbers > 0))] = -1
    return numbers


def half_bytes(fields: Block) -> Block:
    halves = np.empty((len(fields), 2 * fields.shape[1]), np.uint8)
    halves[:, 0::2] = fields >> 4
    halves[:, 1::2] = fields & 0x0F
    return halves


def packed_digits(fields: Block) -> tuple[Block, Block]:
    """The digits of packed fields, one a byte, and their signs."""
    halves = half_bytes(fields)
    return halves[:, :-1], halves[:, -1]


def zoned_digits(fields: Block) -> tuple[Block, Block]:
    """The digits of zoned fields, one a byte, and their signs."""
    return fields & np.uint8(0x0F), fields[:, -1] >> np.uint8(4)


def is_minus(signs: Block) -> Mask:
    return np.asarray((signs == 0xB) | (signs == MINUS))


def is_packed(fields: Block) -> Mask:
    digits, signs = packed_digits(fields)
    return np.asarray((digits <= 9).all(axis=1) & (signs > 9))


def is_zoned(fields: Block) -> Mask:
    """Only the last byte may carry a sign. A blank counts as a zero, as it did on a card."""
    valid = (fields >= 0xF0) | (fields == BLANK)
    valid[:, -1] |= fields[:, -1] >= 0xA0
    return np.asarray((valid & (fields & 0x0F <= 9)).all(axis=1))


def to_digits(fields: Block) -> Block:
    """Packed numbers as characters, without their signs."""
    return packed_digits(fields)[0] | np.uint8(0xF0)


def to_zoned(fields: Block) -> Block:
    """The UNPK instruction: L packed bytes become 2L-1 zoned ones."""
    zoned = to_digits(fields)
    zoned[:, -1] = fields[:, -1] << 4 | fields[:, -1] >> 4
    return zoned


def to_punched(fields: Block) -> Block:
    """Zoned, with a sign only where it is a minus."""
    return np.where(is_minus(fields[:, -1:] & np.uint8(0x0F)), to_zoned(fields), to_digits(fields))


def to_packed(fields: Block) -> Block:
    """The PACK instruction: L zoned bytes become L//2+1 packed ones."""
    digits, signs = zoned_digits(fields)
    halves = np.zeros((len(fields), 2 * (fields.shape[1] // 2 + 1)), np.uint8)
    halves[:, -1 - fields.shape[1] : -1] = digits
    halves[:, -1] = np.where(fields[:, -1] == BLANK, 0xF, signs)
    return np.asarray(halves[:, 0::2] << 4 | halves[:, 1::2], np.uint8)
