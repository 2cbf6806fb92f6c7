"""Ordinary steps that could do harm in silence, taken with the sample jobs."""

from pathlib import Path

import pytest

import kwic360
from tests import submitting
from tests.collection.support import current, generations, write_deck
from tests.commands import command

PAPERS = {"ana": "Water in the northern valleys", "luis": "Wheat and barley", "eva": "Copper"}


def bib(titles):
    return "".join(f"@book{{{key},\n  title = {{{text}}}}}\n" for key, text in titles.items())


def submit(job, *settings):
    return command("submit", f"jcl/{job}.jcl", *(f"--set={each}" for each in settings))


def update(titles):
    Path("new.bib").write_text(bib(titles))
    command("punch", "new.bib", "--update", "--after", "LIB.BIB(0)", "-o", "new.txt")
    return submit("update", "NAME=LIB", "DECK=new.txt")


def accessions(deck="new.txt", **symbols):
    result = kwic360.submit("jcl/accessions.jcl", symbols={"NAME": "LIB", "DECK": deck, **symbols})
    assert result.exit_status == 0, result.errors
    [listing] = [step.listing() for step in result.steps if step.name == "MONTH.BIBLIO"]
    return [line.split()[0] for line in submitting.entries(listing) if line[0] != " "]


@pytest.fixture(autouse=True)
def collection(own_directory):
    command("samples", ".")
    Path("first.bib").write_text(bib(PAPERS))
    command("punch", "first.bib", "-o", "first.txt")
    assert submit("create", "NAME=LIB", "DECK=first.txt").status == 0


@pytest.mark.parametrize("job", ["update", "accessions", "standing"])
def test_a_name_with_no_deck_does_not_take_the_sample_deck(job):
    before = current()
    outcome = submit(job, "NAME=LIB")
    assert outcome.status == 16
    assert "GIVE --set DECK=FILE" in outcome.messages
    assert "no file decks/LIB/update.txt" in outcome.messages
    assert (generations(), current()) == ((1,), before)


def test_an_update_shows_its_counts_and_a_new_document_draws_no_warning():
    outcome = update(PAPERS | {"luis": "Wheat and barly", "paz": "Tin", "sol": "Zinc"})
    assert (outcome.status, outcome.messages) == (0, "")
    assert "     Documents: 2 added, 1 changed, 2 unchanged, 0 withdrawn" in outcome.lines


def test_a_second_paper_with_the_same_key_is_warned_of():
    [warning] = update({"ana": "Schools in the northern towns"}).messages.splitlines()
    assert "(reference ana): this title has little in common" in warning
    assert "'Water in the northern valleys'" in warning


def test_accessions_leave_out_what_did_not_change():
    assert accessions("first.txt") == ["ana", "eva", "luis"]
    update(PAPERS | {"luis": "Wheat and barley, revised", "paz": "Tin"})
    assert accessions() == ["luis", "paz"]
    submit("update", "NAME=LIB", "DECK=new.txt")
    assert accessions() == []
    assert accessions(SINCE="2") == ["luis", "paz"]


def test_accessions_have_a_document_that_only_lost_a_card():
    title = submitting.card("Copper", "eva")
    for cards in ([submitting.card("MINES", "eva", "4")], [submitting.card("", "eva", "D"), title]):
        write_deck("new.txt", cards)
        submit("update", "NAME=LIB", "DECK=new.txt")
        assert accessions() == ["eva"]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("short.bib", bib({f"k{n}": "Short" for n in range(300)})),
        ("one.bib", bib({"k": "Short"})),
        ("long.bib", bib({f"k{n}": "Long " * 20 for n in range(300)})),
        ("export.txt", "TY  - BOOK\nTI  - " + "Long " * 20 + "\nER  -\n"),
        ("export.csv", "title,year\n" + f"{'Long ' * 20},1972\n"),
        ("savedrecs.txt", f"TI {'Long ' * 20}\n" * 300),
    ],
    ids=["short lines", "one", "long lines", "by its content", "by its name", "by its many faults"],
)
def test_an_export_given_as_the_deck_gets_one_line_that_names_punch(name, text):
    Path(name).write_text(text)
    outcome = submit("update", "NAME=LIB", f"DECK={name}")
    [line] = outcome.messages.splitlines()
    assert "kwic360 punch" in line
    assert outcome.status >= 12 and generations() == (1,)


def test_a_damaged_master_given_as_a_source_is_called_damaged_and_not_missing():
    for path in (submitting.HOME / "data").iterdir():
        path.write_bytes(path.read_bytes()[::-1])
    outcome = command("export", "LIB.BIB(0)", "-o", "all.ris")
    assert outcome.status == 12
    assert outcome.messages.startswith("kwic360: LIB.BIB.G0001V00 is damaged")


def test_the_procedures_are_among_the_samples_and_can_be_changed():
    path = Path("proclib/KWICCUM.jcl")
    path.write_text(path.read_text().replace("TITLE=AUTHOR INDEX", "TITLE=AUTORES"))
    result = kwic360.submit("jcl/cumulative.jcl", symbols={"NAME": "LIB"}, proclib="proclib")
    assert result.steps[1].listing().startswith("AUTORES ")
