"""ISOCONV's control cards, by the columns that the manual gives."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kwic360.errors import Kwic360Error, Line
from kwic360.isis.isoconv.deck import read_deck
from kwic360.isis.isoconv.fields import Conversion
from kwic360.system.messages import Messages
from tests.isis.converting import isoconv, not_carried, punched, read
from tests.isis.listing import record

BOOK = record("7", v4="Paz, A.|Rey, B.", v9="Censos", v14="Ed", v26="^aLima^bINE", v33="19790413")


def card(tag="", sub="", ind="", source="", at="", size="", when="", each="", text="", routine=""):
    return f"{tag:5}{sub:2}{ind:3}{source:7}{at:>3} {size:>3} {when:23}{each:2}{text:13}{routine}\n"


def converted(*cards, more=""):
    step = isoconv(punched([BOOK]), "out.bin", cards="".join(cards), more=more)
    assert not step.errors
    [made] = read("out.bin")
    return [field for field in made.fields if field[0] != "LDR"], not_carried(step)


def test_the_three_things_that_the_source_fixes():
    deck = "* a comment\nROUTINE CAPITALS = mpu,v0\n" + "70        04".ljust(48) + "*"
    fields, _ = converted(deck + " " * 14 + "CAPITALS")
    assert fields == [("70", "PAZ, A."), ("70", "REY, B.")]


def test_fields_are_in_the_order_of_the_cards_and_the_rest_are_counted():
    fields, left = converted(
        card("24", source="V9"), card("10", source="04"), card("5", source="99")
    )
    assert fields == [("24", "Censos"), ("10", "Paz, A.")]
    assert left == {"4": 1, "14": 1, "26": 1, "33": 1}


def test_several_cards_feed_one_field():
    fields, left = converted(
        card("A12", "2", "01", "04", each="*"),
        card("", "9", source="14"),
        card("A12", "5", source="26^a", each="*"),
        card("", "6", text="A NOTE"),
        card("A13", "2", source="47"),
        card("", "6", text="NEVER"),
    )
    assert fields == [
        ("A12", "01^2Paz, A.^9Ed^5Lima^6A NOTE"),
        ("A12", "01^2Rey, B.^9Ed^6A NOTE"),
    ]
    assert left == {"9": 1, "26^b": 1, "33": 1}


def test_an_offset_and_a_length_take_part_of_a_field():
    fields, _ = converted(
        card("1", "y", source="33", size="4"), card("", "m", source="33", at="4", size="2")
    )
    assert fields == [("1", "^y1979^m04")]


@pytest.mark.parametrize(
    ("when", "holds"),
    [
        *[(when, True) for when in ("14", "-15", "14=Ed", "33:0413", "26^a=Lima", "-14=Au 04")],
        *[(when, False) for when in ("15", "-14", "14=E", "-33:79", "26^c", "14 15", "^a")],
    ],
)
def test_conditions(when, holds):
    fields, _ = converted(card("1", source="14"), card("2", source="09", when=when))
    assert (("2", "Censos") in fields) == holds


def test_a_routine_may_be_in_formats_and_a_card_may_give_the_reference():
    Path("formats.txt").write_text("[year]\n'Y'v0.4\n")
    cards = card("REF", source="33", routine="YEAR"), card("1", source="REF")
    assert converted(*cards, more="//FORMATS DD PATH='formats.txt'\n")[0] == [("1", "7")]
    assert read("out.bin")[0].reference == "Y1979"


def test_every_fault_is_shown_with_its_caret_before_any_record_is_read():
    faults = [
        (card("", "2", source="09"), 1, "expected a tag"),
        (card("A8", "1", source="09"), 1, "in columns 1-4, expected a tag"),
        (card("A08", "$", source="09"), 6, "in column 6, expected a letter or a digit"),
        (card("A08", "1", "0", "09"), 8, "expected two indicators"),
        (card("A08", "", "01", "09"), 6, "expected a subfield code"),
        (card("A08", source="9^"), 11, "in columns 11-16, expected a tag"),
        (card("A08"), 11, "expected the field to take"),
        (card("A08", source="09", at="x"), 20, "expected a number"),
        (card("A08", source="09", size="0"), 24, "expected a number"),
        (card("A08", source="09", when="14 02="), 29, "expected a condition"),
        (card("A08", source="09", each="+"), 49, "expected * or a blank"),
        (card("A08", source="09", text="X"), 51, "expected blanks"),
        (card("A08", source="09", routine="NOSUCH"), 64, "no card says ROUTINE NOSUCH"),
        ("A08 1 01 09\n", 5, "expected a blank in column 5"),
        ("A08\t1\n", 4, "not a tab"),
        ("ROUTINE BAD = if v1 fi\n", 18, "expected"),
        ("ROUTINE RUN = system('ls')\n", 15, "system"),
        ("ROUTINE NAMELESS v1\n", 18, "expected = and a format"),
        ("ROUTINE BAD = v1\n", 9, "defined twice"),
    ]
    punched([BOOK])
    with Path("in.txt").open("a") as file:
        file.write("not a field card\n")
    step = isoconv("in.txt", "out.bin", cards="".join(text for text, _, _ in faults))
    assert step.code == 12
    assert len(step.errors) == len(faults)
    for number, (error, (_, column, reason)) in enumerate(zip(step.errors, faults, strict=True), 1):
        message, _, caret = error.split("\n")
        assert message.startswith(f"deck.txt:{number}: ")
        assert reason in message
        assert caret == " " * (column + 1) + "^"


def _nothing(name, parent):
    raise Kwic360Error("there is none.")


PARTS = st.sampled_from(["", "", "", "4", "9", "26^a", "A08", "REF", "LDR", "1", "01", "*", "R"])
CARDS = st.builds(card, *[PARTS] * 10) | st.builds(
    card, PARTS, source=PARTS, when=st.text("4^a-=:# ")
)
LINES = (
    st.text() | CARDS | st.text("v0'@R(,", max_size=9).map("ROUTINE R = {}".format) | st.just("+")
)


@settings(max_examples=300)
@given(st.lists(LINES, max_size=4))
def test_any_text_is_a_deck_that_runs_or_has_faults_with_places(texts):
    messages = Messages("ISOCONV", None)
    lines = [Line("deck", n, text.strip("\n")) for n, text in enumerate(texts, 1)]
    deck = read_deck("deck", lines, _nothing, messages)
    assert all(error.startswith("deck:") for error in messages.held_errors)
    if not messages.errors:
        conversion = Conversion(BOOK, 1, True)
        assert all(tag and text for tag, text in conversion.fields(deck))
        assert {tag.partition("^")[0] for tag in conversion.not_carried()} <= set(BOOK.by_tag())
