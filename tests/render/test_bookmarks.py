from pathlib import Path

import pytest

from kwic360.render.kinds import Kwic
from kwic360.render.listing import Listing
from tests.render.support import LETTERS, deck_of, listed, printed, text_file
from tests.submitting import card, submit


@pytest.mark.parametrize(
    ("program", "parm"),
    [
        ("KWICD", ""),
        ("KWICD", "TITLE=AUTHOR INDEX,PSIZE=5"),
        ("KWICD", "PSIZE=2"),
        ("KWICC", ""),
        ("KWICC", "LSIZE=30,PSIZE=6"),
        ("KWICC", "LSIZE=255,PSIZE=3"),
    ],
)
def test_letters_are_marked_in_filing_order(program, parm):
    assert printed(listed(program, parm)).bookmarks == [*LETTERS, "Totals"]


@pytest.mark.parametrize(
    ("pc", "fc"), [(1, 1), (1, 99), (2, 36), (7, 3), (40, 77), (99, 1), (99, 99)]
)
def test_pc_is_found_from_the_lines(pc, fc):
    assert Listing.of(listed("KWICD", pc=pc, fc=fc)).kind == Kwic(pc)


@pytest.mark.parametrize("title", ["Salt", "A to salt", "Salt of a", "A  b salt"])
def test_pc_is_found_from_a_single_line(title):
    assert Listing.of(listed("KWICD", cards=deck_of([title]), pc=4)).kind == Kwic(4)


@pytest.mark.parametrize(
    ("program", "marks"), [("KWICD", LETTERS), ("KWICC", LETTERS), ("KWICB", ["0–9"])]
)
def test_a_listing_without_its_totals_is_known_by_its_columns(program, marks):
    text = listed(program, "TITLE=OURS").read_text("utf-8").rpartition("\f")[0]
    assert printed(text_file(text)).bookmarks == marks


def test_a_letter_leads_to_its_own_page_and_line():
    words = [f"Acero{n}" for n in range(70)]
    document = printed(listed("KWICD", cards=deck_of([*words, "Bronce"])))
    # Page 2 has its heading and 12 more lines of A, the last of which stays in view.
    assert document.bookmark("A") == (0, 792)
    assert document.bookmark("B") == (1, 792 - 12 * (3 + 2 + 11))
    assert document.bookmark("Totals") == (2, 792)


def test_the_first_word_of_each_further_page_is_under_its_letter():
    words = [f"Acero{n:03}" for n in range(130)]
    letter, guides, _ = printed(listed("KWICD", cards=deck_of(words))).reader.outline
    assert [letter.title, *(guide.title for guide in guides)] == ["A", "Acero058", "Acero116"]


def test_the_rest_of_a_long_term_is_no_term():
    listing = listed("KWICC", "LSIZE=30", deck_of(["A" * 30 + "ZZZ", "Bronce"]))
    assert printed(listing).bookmarks == ["A", "B", "Totals"]


def test_a_subject_named_like_the_totals_does_not_end_the_listing():
    text = listed("KWICC").read_text("utf-8").replace("ABEJAS\n", "KWICC TOTALS\n")
    assert printed(text_file(text)).bookmarks == ["K", *LETTERS[1:], "Totals"]


def test_a_bibliography_is_marked_by_its_references_and_not_its_headings():
    cards = [card("Salt", "luhn60"), card("ZINC", "Codd70", "&"), card("Tin", "Codd70")]
    assert printed(listed("KWICB", cards=[*cards, card("Ore", "00001")])).bookmarks == [
        "l",
        "C",
        "0–9",
        "Totals",
    ]


def test_lines_in_the_order_of_documents_have_pages_and_not_letters():
    listed("KWICD")
    [listing] = Path("spool").glob("*/01.MAKE.SYSPRINT.txt")
    assert printed(listing).bookmarks == ["Page 1", "Totals"]


def test_each_search_is_marked():
    Path("cards.txt").write_text(card("SALT", "00001") + "\n" + card("SAL", "00001", "4"))
    result = submit("""//TEST JOB
//FIND EXEC PGM=KWICQ
//SYSPRINT DD SYSOUT=A
//NEWFILE DD PATH='cards.txt'
//SYSIN DD *
SALTS: SAL
ALL TITLES: TEXT TITLE PRESENT
""")
    document = printed(result.steps[0].listings["SYSPRINT"])
    assert document.bookmarks == ["SEARCH SALTS", "SEARCH ALL TITLES", "Totals"]


def test_other_text_has_at_most_fifty_page_marks():
    marks = printed(text_file("text\n\f" * 120)).bookmarks
    assert marks == [f"Page {n}" for n in range(1, 121, 3)]
