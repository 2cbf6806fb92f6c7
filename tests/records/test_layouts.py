"""The six layouts, byte for byte, through the library's record classes."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360 import Card, KwicRecord, KwocRecord, Statistic, StopWords, Term
from kwic360.records.layouts import CARD_ORDER, Field, Layout, sort_statement


def field(hexadecimal, length):
    return bytes.fromhex(hexadecimal).ljust(length, b"\x40")


AGUA, REFERENCE, DATE = "C1 C7 E4 C1", field("F6 F3", 12), field("F7 F2 F0 F3 F3 F1", 6)

EXAMPLES = [
    (
        Card("Año.=", "63", 1, "2", "X"),
        field("C1 49 96 4B 7E", 60) + REFERENCE + field("F0 F1 F2 E7", 8),
    ),
    (
        KwicRecord("63", "720331", 4, "EL ", "AGUA"),
        REFERENCE + DATE + field("00 4C", 8) + field("", 20) + field("C5 D3", 3) + field(AGUA, 36),
    ),
    (
        KwocRecord("AGUA", "63", "720331", "A" * 123),
        field(AGUA, 60) + REFERENCE + DATE + field("12 3C" + "C1" * 123, 522),
    ),
    (
        StopWords(("EL", "AGUA", "999999999999")),
        field("C5 D3", 12) + field(AGUA, 12) + field("F9" * 12, 48),
    ),
    (Term("AGUA", "X"), field(AGUA, 60) + field("E7", 20)),
    (Statistic("AGUA", 1234567), field(AGUA, 60) + field("12 34 56 7C", 20)),
]


@pytest.mark.parametrize(("record", "data"), EXAMPLES, ids=[type(r).__name__ for r, _ in EXAMPLES])
def test_a_record_is_exactly_these_bytes(record, data):
    assert record.to_bytes() == data
    assert type(record).from_bytes(data) == record
    with pytest.raises(ValueError, match=f"has {len(data)} bytes, not {len(data) - 1}"):
        type(record).from_bytes(data[:-1])


def test_a_kwic_record_is_as_long_as_pc_and_fc_make_it():
    record = KwicRecord("63", "720331", 12, "EL ", "AG")
    data = REFERENCE + DATE + field("01 2C", 8) + field("40 C5 D3 40 C1 C7", 6)
    assert record.to_bytes(pc=4, fc=2) == data
    assert KwicRecord.from_bytes(data, pc=4, fc=2) == record


def test_stop_words_are_read_from_80_columns_without_the_last_eight():
    assert StopWords.from_bytes(field(AGUA, 72) + field("F1" * 8, 8)) == StopWords(["AGUA"])


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: Card("X" * 61, "1", 1, "2"), "text holds 60 characters, not 61"),
        (lambda: Card("Łódź", "1", 1, "2"), "text: EBCDIC has no 'Ł'"),
        (lambda: Card("", "1", 100, "2"), "sequence is a number of up to two digits, not 100"),
        (lambda: Card.from_bytes(field("", 80)), "sequence is a number of up to two digits"),
        (lambda: KwicRecord("1", "", 3, "X" * 24, ""), "left holds 23 characters, not 24"),
        (lambda: Statistic("X", 10**7), "10000000 does not fit in 4 bytes"),
        (lambda: Statistic.from_bytes(field("", 80)), "X'40404040' is not a packed decimal"),
        (lambda: StopWords(["THE"] * 7), "must be <= 6"),
        (lambda: StopWords("THE"), "not the one text 'THE'"),
    ],
)
def test_what_does_not_fit_a_layout_is_refused_with_the_reason(make, reason):
    with pytest.raises(ValueError, match=reason):
        make().to_bytes()


@given(st.binary(min_size=72, max_size=72), st.integers(0, 99), st.binary(min_size=6, max_size=6))
def test_any_card_comes_back_byte_for_byte(start, sequence, end):
    data = start + f"{sequence:02}".encode("cp037") + end
    assert Card.from_bytes(data).to_bytes() == data


@pytest.mark.parametrize("second", [Field("b", 4, 5), Field("b", 2, 5), Field("b", 3, 4)])
def test_a_layout_with_a_gap_or_an_overlap_is_refused(second):
    with pytest.raises(ValueError, match="do not fill columns 1-5"):
        Layout(5, Field("a", 1, 2), second)


def test_cards_sort_on_reference_class_and_sequence():
    assert sort_statement(*CARD_ORDER) == "SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)"
