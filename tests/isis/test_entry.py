from pathlib import Path

import pytest

from kwic360.library.base import FOLDER
from tests.isis.masters import book, card, loaded, run
from tests.library.thesaurus.samples import EDUCATION


def enter(*arguments, **options):
    return run("ENTRY", *arguments, **options)


def test_worksheets_become_field_cards_in_the_order_of_their_references():
    step = enter("BASE carisplan\n" + card("2", "Łódź") + card("A1") + card("10"))
    assert (step.code, step.totals["RECORDS ENTERED"]) == (0, 3)
    assert list(loaded().items()) == [("A1", book()), ("10", book()), ("2", book("Łódź"))]


@pytest.mark.parametrize(
    ("parm", "more"), [("", ""), ("BASE=CARISPLAN", ""), ("", "//BASE DD PATH='own.toml'\n")]
)
def test_the_base_comes_from_the_tags_or_the_parm_or_the_dd(parm, more):
    Path("own.toml").write_bytes((FOLDER / "carisplan.toml").read_bytes())
    step = enter(card("1") + card("2").replace("19790000", "19791301"), parm=parm, more=more)
    assert (step.code, loaded()) == (8, {"1": book()})
    (error,) = step.errors
    assert error.startswith("in.txt:15: record 2, field 33 (date): '19791301' is not a real date")


@pytest.mark.parametrize(
    ("parm", "more", "told"),
    [
        ("BASE=CARIPLAN", "", "Did you mean carisplan?"),
        ("BASE=CDS", "//BASE DD PATH='in.txt'\n", "both BASE=CDS and the DD BASE"),
        ("", '//BASE DD *\n[fields]\n1 = {name="a", rule="dat"}\n', "Did you mean date?"),
    ],
)
def test_a_wrong_base_stops_the_step(parm, more, told):
    step = enter(card("1"), parm=parm, more=more)
    assert (step.code, Path("new").exists()) == (12, False)
    assert told in step.errors[0]


def test_a_base_line_that_names_a_file_stops_the_step():
    step = enter(f"BASE own.toml\n{card('1')}")
    assert (step.code, Path("new").exists()) == (12, False)
    assert "in.txt:1: there is no base 'own.toml'" in step.errors[0]


def test_lenient_lets_a_faulty_record_in_with_a_warning():
    step = enter(card("1") + "99 = local\n", parm="LENIENT")
    assert (step.code, loaded()) == (4, {"1": [*book(), ("99", "local")]})
    assert "field 99: the base carisplan has no such field" in step.warnings[0]


def test_a_title_that_the_master_has_draws_a_warning_however_it_is_spelt():
    step = enter(card("7", "PERU: a history.") + card("8"), {"1": book("Perú, a history")})
    assert (step.code, list(loaded())) == (4, ["7", "8"])
    (warning,) = step.warnings
    assert warning.startswith("in.txt:1: record 7 has the title of the master's record 1.")


def test_a_title_is_compared_whole_and_across_bases():
    marc = [("BASE", "marc"), ("245", "00^aSalt :^ba history /^cA. Ruiz.")]
    sheets = "RECORD 2\ntitle = Salt\nyear = 1990\nRECORD 3\ntitle = Salt: a history\nyear = 1990"
    (warning,) = enter(sheets, {"1": marc}).warnings
    assert "record 3 has the title of the master's record 1" in warning


def test_a_reference_is_given_only_once():
    step = enter(card("1", "A") + card("2", "B") + card("2", "C"), {"1": book()})
    assert (step.code, loaded(), step.totals["RECORDS LEFT OUT"]) == (8, {"2": book("B")}, 2)
    assert "1 is the reference of a record of the master" in step.errors[0]
    assert "2 is the reference of the record at in.txt:10" in step.errors[1]


def test_without_record_lines_the_reference_is_field_01():
    sheets = (card("X").replace("RECORD X", first) for first in ("01 = JM 00412", "* none"))
    step = enter("".join(sheets))
    assert loaded() == {"00412": [("1", "JM 00412"), *book()]}
    assert "in.txt:11: this record has no reference" in step.errors[0]


def test_plain_worksheets_are_numbered_after_the_highest_reference():
    text = "title = Salt\n\ntitle = Rice\n\nRECORD 9\ntitle = Tea\n"
    assert enter(text).code == 4
    assert [loaded()[number] for number in ("00010", "00011")] == [
        [("TITL", t)] for t in ("Salt", "Rice")
    ]
    enter(text, {"00020": [("TITL", "Sugar")]})
    assert list(loaded()) == ["00021", "00022", "9"]


def test_a_chapter_copies_from_its_book_in_the_master_or_before_it():
    chapter = "RECORD {}\n02 = L\n03 = a\n09 = Sugar\nCOPY {} 13 title 33 76 87\n"
    assert enter(chapter.format("5", "9") + chapter.format("3", "5"), {"9": book()}).code == 0
    fields = [("2", "L"), ("3", "a"), ("9", "Sugar"), *book()[2:]]
    assert loaded() == {"3": fields, "5": fields}


def test_a_record_of_another_base_than_its_file_says_so():
    assert enter("RECORD 1\ntitle = Salt\nyear = 1990\nBASE carisplan\n" + card("2")).code == 0
    assert loaded()["2"] == [("BASE", "carisplan"), *book()]


def test_tags_that_no_base_knows_are_entered_unchecked():
    assert enter("RECORD L1\n510 = SMITH\n530 = 1979/01/02\n").code == 0
    assert loaded() == {"L1": [("510", "SMITH"), ("530", "1979/01/02")]}


def test_descriptors_are_checked_against_the_thesaurus():
    Path("t.txt").write_text(EDUCATION, encoding="utf-8")
    step = enter(card("1").replace("Trade", "Comerce"), more="//THESAUR DD PATH='t.txt'\n")
    assert "'Comerce' is not in the thesaurus. Did you mean COMMERCE" in step.errors[0]


def test_a_change_is_sent_to_modify():
    step = enter(card("1") + "DELETE 2\n")
    assert "in.txt:10: ENTRY takes only worksheets" in step.errors[0]


def test_a_record_past_the_limit_of_cards_is_refused_by_name():
    step = enter(f"RECORD BIG\ntitle = {'x' * 600_000}\nRECORD 2\ntitle = Salt\n")
    assert (step.code, list(loaded())) == (8, ["2"])
    assert "record BIG needs 10,000 field cards" in step.errors[0]


def test_a_check_of_the_job_finds_faulty_records_and_writes_nothing():
    assert enter(card("1") + "RECORD 2\nCOPY 1 02 03 19 33\n", check=True).errors == ()
    step = enter(card("1") + "14 = Autor\n", check=True)
    assert "'Autor' is not one of Au, Ed, Co" in step.errors[0]
    assert not Path("new").exists()


def test_the_good_cards_all_go_in(shared):
    step = enter((shared / "carisplan/valid.txt").read_bytes())
    assert (step.code, len(loaded())) == (0, 8)
