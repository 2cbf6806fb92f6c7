"""KWICA's checks, each with its message and its code."""

from pathlib import Path

import pytest

from tests.indexing.running import END_MARK, kwica, run
from tests.submitting import card

GOOD = card("AGUA", "1")
GAP = "missing. Fill the gap, or renumber."


@pytest.mark.parametrize(
    ("columns", "reason"),
    [
        (["012", "032"], f"title card 03 follows 01; card 02 is {GAP}"),
        (["011", "051"], f"author card 05 follows 01; cards 02-04 are {GAP}"),
        (["011", "022"], f"title card 02 is the first of its class; card 01 is {GAP}"),
        (["02*"], f"class * card 02 is the first of its class; card 01 is {GAP}"),
        (["012", "012"], "title card 01 is repeated. Renumber or remove one."),
        (["01D", "01D"], "D card 01 is repeated. Renumber or remove one."),
        (
            ["01D", "02D"],
            "a document may have one D card only, numbered 01. Renumber or remove it.",
        ),
        (["02D"], "a document may have one D card only, numbered 01. Renumber or remove it."),
        (["01X"], "X is not a class. Punch 0-9, D or a sign in column 75."),
        (["01d"], "d is not a class. Punch 0-9, D or a sign in column 75."),
        (["01 "], "the class is blank. Punch 0-9, D or a sign in column 75."),
        (["  2"], "the sequence number is blank. Punch 01 to 99 in columns 73-74."),
        (["002"], "the sequence number is '00'. Punch 01 to 99 in columns 73-74."),
        (["O12"], "the sequence number is 'O1'. Punch 01 to 99 in columns 73-74."),
    ],
)
def test_a_bad_card_is_printed_and_its_document_left_out_of_every_file(columns, reason):
    bad = [f"{'MALO':60}{'2':12}{each}".rstrip() for each in columns]
    ran = kwica("BIB,AUT,KWOC", [GOOD, *bad, card("RIEGO", "3")])
    n = 1 + len(bad)
    assert ran.code == 8
    assert ran.step.errors == (
        f"newin:{n}: NEWIN card {n} (reference 2): {reason} Document rejected.\n  {bad[-1]}",
    )
    assert f"\n  {bad[-1]}\n" in ran.listing
    assert ran.cards("BIBFILE") == [GOOD, card("RIEGO", "3")]
    assert (ran.terms("AUTFILE"), ran.terms("KWOCFIL")) == ([], ["AGUA", "RIEGO"])


def test_a_card_without_a_reference_is_rejected():
    ran = kwica("BIB", [card("MALO", ""), GOOD])
    assert (ran.code, ran.cards("BIBFILE")) == (8, [GOOD])
    assert ran.messages == [
        "newin:1: NEWIN card 1: the reference is blank. Punch it in columns 61-72. "
        "Document rejected."
    ]


def test_a_no_break_space_does_not_make_another_reference_in_silence():
    ran = kwica("BIB", [GOOD, card("MALO", "1\xa0")])
    assert (ran.code, ran.cards("BIBFILE")) == (8, [GOOD])
    assert "the reference holds a no-break space (U+00A0). Replace it" in ran.messages[0]


def test_cards_out_of_order_end_the_step_with_the_sort_that_mends_them():
    # Letters come before digits in EBCDIC.
    ran = kwica("BIB", [GOOD, "", card("RIEGO", "A")])
    assert (ran.code, ran.files) == (12, {})
    assert ran.messages == [
        "newin:3: NEWIN card 3 (reference A): the card is out of order. "
        "Sort NEWIN first, with SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)"
    ]


@pytest.mark.parametrize("more", [[], [card("", "1")]], ids=["no card", "an empty card"])
def test_a_document_without_a_title_is_accepted_with_a_warning(more):
    ran = kwica("AUT,KWIC", [card("ROJAS, L.", "1", "1"), *more])
    assert (ran.code, ran.terms("AUTFILE"), ran.files["KWICFIL"]) == (4, ["ROJAS, L."], b"")
    assert ran.messages == [
        "newin:1: NEWIN card 1 (reference 1): the document has no title. Add a card of class 2."
    ]


def test_a_d_card_needs_no_title_and_goes_to_bibfile_only():
    cards = [card("WITHDRAWN", "1", "D")]
    ran = kwica("BIB,AUT,DESC,KWIC,KWOC", cards)
    assert (ran.code, ran.cards("BIBFILE")) == (0, cards)
    assert [name for name, data in ran.files.items() if data] == ["BIBFILE"]


def test_messages_come_in_the_order_of_the_deck():
    cards = [GOOD, card("/A", "1", "4"), card("", "2", "1"), card("", "3", "X"), card("", "4", "1")]
    listing = kwica("DESC", cards).listing
    places = [listing.index(f"NEWIN card {n} ") for n in (2, 3, 4, 5)]
    assert places == sorted(places)


def test_a_stop_list_without_its_end_mark_is_used_with_a_warning():
    ran = kwica("KWOC", [card("DEL AGUA", "1")], STOPFIL=["DEL"])
    assert (ran.code, ran.terms("KWOCFIL")) == (4, ["AGUA"])
    assert ran.messages == [
        "stopfil:1: STOPFIL card 1: the stop list has no end mark, and is taken to end here. "
        "Punch 999999999999 after its last word."
    ]


def test_an_empty_stop_list_is_a_warning_unless_it_is_dummy():
    assert kwica("KWOC", [GOOD], STOPFIL="DUMMY").code == 0
    Path("stopfil").write_text("")
    assert run("KWICA", "KWOC", NEWIN=[GOOD], STOPFIL="PATH='stopfil'").messages == [
        "stopfil: STOPFIL is empty, so no word is stopped. "
        "If that is meant, give //STOPFIL DD DUMMY."
    ]


def test_two_stop_words_in_one_field_are_a_warning():
    ran = kwica("KWOC", [GOOD], STOPFIL=["DEL         LAS LOS", END_MARK])
    assert ran.code == 4
    assert ran.messages == [
        "stopfil:1: STOPFIL card 1: columns 13-24 hold 'LAS LOS', which is not one word and stops "
        "nothing. Give each word 12 columns."
    ]


def test_the_totals_are_printed_in_columns():
    cards = [GOOD, *[""] * 7, card("", "2", "X"), card("", "2"), card("EL SOL", "3")]
    assert kwica("BIB,KWIC,NOLIST", cards).listing.endswith(
        "KWICA TOTALS\n"
        "CARDS READ                   11\n"
        "CARDS ACCEPTED                2\n"
        "CARDS IN REJECTED DOCUMENTS   2\n"
        "BLANK CARDS                   7\n"
        "DOCUMENTS ACCEPTED            2\n"
        "DOCUMENTS REJECTED            1\n"
        "RECORDS WRITTEN TO BIBFILE    2\n"
        "RECORDS WRITTEN TO KWICFIL    2\n"
    )
