import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.records import packed
from kwic360.records.blocks import block_of


def block(hexadecimal):
    data = bytes.fromhex(hexadecimal)
    return block_of(data, len(data))


@pytest.mark.parametrize(
    ("number", "length", "data"),
    [(0, 1, "0C"), (7, 2, "007C"), (-123, 2, "123D"), (999, 2, "999C")],
)
def test_numbers_are_written_with_sign_c_or_d(number, length, data):
    assert packed.pack(number, length) == bytes.fromhex(data)


def test_signs_b_and_d_are_minus_and_the_others_plus():
    assert [packed.unpack(bytes.fromhex(f"5{sign}")) for sign in "ABCDEF"] == [5, -5, 5, -5, 5, 5]


@pytest.mark.parametrize("data", ["", "1234", "A23C", "12FC"])
def test_a_bad_digit_or_sign_is_refused(data):
    with pytest.raises(ValueError, match=f"X'{data}' is not a packed decimal number"):
        packed.unpack(bytes.fromhex(data))


@given(st.integers(1, 16), st.data())
def test_any_number_that_fits_comes_back_and_the_next_is_refused(length, data):
    limit = 10 ** (2 * length - 1)
    number = data.draw(st.integers(1 - limit, limit - 1))
    assert packed.unpack(packed.pack(number, length)) == number
    with pytest.raises(ValueError, match="does not fit"):
        packed.pack(limit, length)


@given(st.lists(st.integers(0, 9_999_999)))
def test_a_block_of_counts_is_packed_and_comes_back(numbers):
    fields = packed.pack_all(np.array(numbers, np.intp), 4)
    assert fields.tobytes().hex() == "".join(f"{number:07}c" for number in numbers)
    assert packed.unpack_all(fields).tolist() == numbers


def test_every_two_bytes_are_a_count_or_are_marked_as_none():
    def count(text):
        if not text[:3].isdigit() or text[3].isdigit() or (text[3] in "bd" and int(text[:3])):
            return -1
        return int(text[:3])

    every = [f"{n:04x}" for n in range(1 << 16)]
    fields = block_of(bytes.fromhex("".join(every)), 2)
    assert packed.unpack_all(fields).tolist() == list(map(count, every))
    assert packed.is_packed(fields).sum() == 1000 * 6


@pytest.mark.parametrize(
    ("convert", "before", "after"),
    [
        (packed.to_zoned, "123C", "F1F2C3"),
        (packed.to_digits, "123D", "F1F2F3"),
        (packed.to_punched, "123C", "F1F2F3"),
        (packed.to_punched, "123D", "F1F2D3"),
        (packed.to_packed, "F1F2D3", "123D"),
        (packed.to_packed, "F1F2", "012F"),
        (packed.to_packed, "4040", "000F"),
    ],
)
def test_packed_and_zoned_convert_as_the_machine_did(convert, before, after):
    assert convert(block(before)).tobytes() == bytes.fromhex(after)


@pytest.mark.parametrize(
    ("data", "valid"), [("F1D2", True), ("40F2", True), ("C1F2", False), ("F1FA", False)]
)
def test_only_the_last_byte_of_a_zoned_number_has_a_sign(data, valid):
    assert packed.is_zoned(block(data)).tolist() == [valid]
