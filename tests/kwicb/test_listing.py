import pytest

from tests.indexing.running import blocks_of, run
from tests.submitting import card

DECK = [
    card("LOCAL", "00063", "."),
    card("RECURSOS NATURALES", "00063", "&"),
    card("", "00063", "&", 2),
    card("MAINTENANCE", "00063", "-"),
    card("Núñez, Ana", "00063", "1"),
    card("X" * 60, "00063", "2") + "FREE",
    card("  del agua.=", "00063", "2", 2),
    card("LIMA, 1969", "00063", "3"),
    card("ONLY AN IMPRINT", "00064", "3"),
    card("", "9BCDEFGHIJKL", "D"),
    card("El riego", "9BCDEFGHIJKL"),
]


def test_the_bibliography_has_exactly_these_columns():
    ran = run("KWICB", "NEW,P1,P2", NEWFILE=DECK)
    assert ran.lines == [
        "RECURSOS NATURALES",
        "",
        "00063         Núñez, Ana",
        "              " + "X" * 60,
        "                del agua.=",
        "",
        "9BCDEFGHIJKL  El riego",
    ]
    assert (ran.code, ran.files) == (0, {})
    assert ran.totals == {
        "CARDS READ FROM NEWFILE": 11,
        "BLANK CARDS": 0,
        "D CARDS": 1,
        "CARDS PRINTED": 6,
        "LINES PRINTED": 9,
    }


@pytest.mark.parametrize("n", range(10))
def test_pn_lists_class_n_alone(n):
    cards = [card(f"CLASS {each}", "1", each) for each in "0123456789"]
    assert run("KWICB", f"NEW,P{n}", NEWFILE=cards).lines == [f"1             CLASS {n}"]


def test_a_listing_with_no_class_is_a_warning():
    ran = run("KWICB", "NEW", NEWFILE=[card("AGUA", "1")])
    assert (ran.code, ran.pages) == (4, [])
    assert "no class of card is named for the listing. Add P1" in ran.messages[0]


def test_a_page_has_60_lines_unless_psize_is_given():
    cards = [card("AGUA", "1", "2", n) for n in range(1, 61)]
    assert list(map(len, run("KWICB", "NEW,P2", NEWFILE=cards).pages)) == [60, 4]


@pytest.mark.parametrize("size", [80, 1 << 20])
def test_a_heading_stays_on_the_page_of_its_own_document_and_of_no_other(size):
    cards = [card("A", "1", "2", n) for n in range(1, 7)]
    cards += [
        card("ALONE", "2", "&"),
        card("B", "3"),
        *(card("C", "4", "2", n) for n in (1, 2, 3, 4)),
    ]
    cards += [card("ABOVE", "5", "&"), card("D", "5")]
    with blocks_of(size):
        pages = run("KWICB", "NEW,P2,PSIZE=10", NEWFILE=cards).pages
    assert [(page[2].split()[-1], page[-1].split()[-1]) for page in pages] == [
        ("A", "ALONE"),
        ("B", "C"),
        ("ABOVE", "D"),
    ]
