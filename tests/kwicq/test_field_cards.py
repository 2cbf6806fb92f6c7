from pathlib import Path

import pytest

from kwic360.library.field_cards import cards_of
from kwic360.library.record import Record
from tests.commands import command
from tests.kwicq.test_program import cited, hits, job, searched, totals


def book(reference, title, date, descriptors):
    fields = [("2", "L"), ("3", "m"), ("19", title), ("33", date), ("76", descriptors)]
    return cards_of(Record(reference, fields))


SALT = book("1", "Соль " * 20, "19790000", "/Trade/")
TIN = book("2", "Tin", "19800000", "/Mining/")


def test_hitfile_has_the_field_cards_and_the_listing_the_own_script():
    step = searched(
        ["A: TITLE = соль AND V33 < 19800000", "B: date > 1979 AND NOT MINING"], SALT + TIN
    )
    assert (step.code, hits()) == (0, [card.rstrip() for card in SALT])
    assert cited(step.listing()) == {"A": ["1"], "B": ["1"]}
    assert "1             Соль Соль" in step.listing()
    assert (totals(step)["DOCUMENTS SEARCHED"], totals(step)["DOCUMENTS FOUND"]) == (2, 1)


def test_a_base_and_a_thesaurus_come_by_their_dds():
    more = ["//BASE DD *", '[fields]\n33 = "due"', "//THESAUR DD *", "METALS", "  UF TIN"]
    loans = cards_of(Record("5", [("33", "4"), ("DESC", "Tin")]))
    step = searched(["A: due = 4.0 AND METALS"], loans, more=more)
    assert cited(step.listing()) == {"A": ["5"]}


@pytest.mark.parametrize(
    ("search", "cards", "parm", "said"),
    [
        ("A: publishr = X", TIN, "", "Did you mean PUBLISHER?"),
        ("A: X", TIN, "BASE=karisplan", "there is no base 'karisplan'"),
        ("A: X", SALT[:3] + SALT[4:], "", "stands where card 0004 is due"),
        ("A: V33 > 1", ["Tin".ljust(60) + "1           012"], "", "a class from 0 to 9"),
    ],
)
def test_what_is_wrong_is_named_and_no_hitfile_is_kept(search, cards, parm, said):
    step = searched([search], cards, parm)
    assert (step.code, Path("hits").exists()) == (12, False)
    assert said in step.errors[0]


def test_a_standing_search_by_tag_passes_over_an_empty_file():
    assert searched(["A: V33 > 1979"], []).code == 0


def test_a_check_accepts_any_field_of_a_file_that_is_not_yet_written():
    copy = "//COPY EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n"
    copy += "//SYSUT1 DD PATH='cards'\n//SYSUT2 DD DSN=&&F,DISP=(NEW,PASS)\n"
    deck = Path(job(["A: V33 > 1979", "B: V33 >"], TIN))
    text = deck.read_text().replace("NEWFILE DD PATH='cards'", "NEWFILE DD DSN=&&F,DISP=OLD")
    deck.write_text(text.replace("//SEARCH", f"{copy}//SEARCH"))
    messages = command("submit", "--check", deck).messages
    assert "search B: expected a value" in messages and "search A" not in messages
