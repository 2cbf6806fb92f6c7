import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.errors import Kwic360Error
from kwic360.library.field_cards import CardWriter, cards_of, records_of
from kwic360.library.record import Record, tag_of
from kwic360.library.report import BadRecord
from kwic360.records import text
from tests.library.strategies import RECORDS


def read(cards):
    block, _ = text.to_records(cards, 80)
    return list(records_of([block], lambda n: f"card {n}"))


def test_a_tag_has_one_spelling():
    written = ["4", "04", "004", "a08", "Y010", "9999", "10000", "AB", "TITLE", "٤"]
    assert list(map(tag_of, written)) == ["4", "4", "4", "A08", "Y010", "9999", *[None] * 4]


def test_each_part_lies_in_its_columns():
    record = Record("00412", [("19", "x" * 60 + "yz"), ("A08", "Ł &# ")])
    assert cards_of(record) == [
        "x" * 60 + "00412       " + "0001" + "0019",
        "yz".ljust(60) + "00412       " + "0002" + "    ",
        "&#x141; &#x26;#&#x20;".ljust(60) + "00412       " + "0003" + "A08 ",
    ]


@given(st.lists(RECORDS, max_size=4))
def test_any_records_come_back_from_their_cards(records):
    blocks = []
    writer = CardWriter(blocks.append)
    for record in records:
        writer.add(record)
    writer.flush()
    assert list(records_of(blocks, str)) == records


@given(RECORDS)
def test_any_record_comes_back_from_its_cards_as_text(record):
    assert read([card.rstrip(" ") for card in cards_of(record)]) == [record]


def test_a_record_may_fill_9999_cards_and_no_more():
    longest = Record("R1", [("1", "x" * 60 * 9999)])
    assert read(cards_of(longest)) == [longest]
    with pytest.raises(BadRecord, match="record R1 needs 10,000 field cards"):
        cards_of(Record("R1", [*longest.fields, ("2", "")]))


@pytest.mark.parametrize(
    ("order", "reason"),
    [
        ([0, 2], "card 2: card 0003 of record R stands where card 0002 is due"),
        ([1, 0], "card 1: card 0002 of record R stands where card 0001 is due"),
        ([0, 1, 1], "card 3: card 0002 of record R stands where card 0003 is due"),
    ],
)
def test_a_card_out_of_place_is_named(order, reason):
    cards = cards_of(Record("R", [("1", "a"), ("2", "b"), ("3", "c")]))
    with pytest.raises(Kwic360Error, match=reason):
        read([cards[n] for n in order])


def test_a_card_of_1972_is_not_taken_for_a_field_card():
    with pytest.raises(Kwic360Error, match="this is not a field card"):
        read([f"{'SALT':60}{'1':12}012"])
