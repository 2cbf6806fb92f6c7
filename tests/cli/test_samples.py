"""The sample jobs do what their comments say."""

from pathlib import Path

import pytest

import kwic360
from kwic360.cli import main
from tests import submitting


@pytest.fixture(autouse=True)
def samples(own_directory):
    assert main(["samples", "."]) == 0


def run(name, **symbols):
    result = kwic360.submit(f"jcl/{name}.jcl", symbols=symbols)
    assert {step.code for step in result.steps} == {0}, result.errors
    assert not result.jobs[0].warnings
    return {step.name: step for step in result.steps}


def listed(step, ddname="SYSPRINT"):
    return submitting.entries(step.listing(ddname))


def references(step):
    return [line[:5] for line in listed(step) if line[:5].isdigit()]


def test_the_papers_have_five_listings():
    steps = run("papers")
    assert len(references(steps["BIBLIO"])) == 20
    assert listed(steps["AUTHORS"])[0] == "AMDAHL GM"
    assert listed(steps["SUBJECTS"])[0] == "ABSTRACTING"
    assert listed(steps["KWOC"])[0] == "ABSTRACTS"
    assert listed(steps["KWIC"])[0].startswith(" CREATION OF LITERATURE  ABSTRACTS.=")


def test_the_ten_citations_give_the_author_index_of_1972(shared):
    expected = (shared / "clades1972/expected/authors.txt").read_text().replace(".=", ".")
    printed = "\n".join(listed(run("clades")["AUTHORS.PRINT"])).replace(".=", ".")
    assert printed.split() == expected.split()


def test_frequencies_come_most_frequent_first():
    steps = run("frequencies", DECK="decks/clades.txt")
    rows = [line.split() for line in listed(steps["PRINT"], "SYSUT2")[2:5]]
    assert rows == [["0000003", "AMERICA"], ["0000003", "LATINA"], ["0000002", "BIBLIOTECAS"]]


def test_the_life_of_a_collection():
    first = [f"{n:05}" for n in range(1, 21)]
    run("create")
    run("update")
    assert references(run("accessions")["MONTH.BIBLIO"]) == ["00006", "00014", "00021", "00022"]
    assert references(run("standing")["BIBLIO"]) == ["00014", "00021", "00022"]
    steps = run("cumulative")
    assert references(steps["ALL.BIBLIO"]) == [*first[:7], *first[8:], "00021", "00022"]
    assert "HYPERTEXT" in listed(steps["ALL.SUBJECTS"])
    assert "DIJKSTRA EW" not in listed(steps["ALL.AUTHORS"])
    assert references(run("cumulative", GEN="-1")["ALL.BIBLIO"]) == first
    run("go-back")
    run("reindex")
    run("punch-master")
    assert Path("master.txt").read_text() == Path("decks/papers.txt").read_text()


def test_a_changed_sample_is_not_overwritten(capsys):
    Path("jcl/papers.jcl").write_text("mine")
    assert main(["samples", "."]) == 12
    assert "jcl/papers.jcl" in capsys.readouterr().err
    assert Path("jcl/papers.jcl").read_text() == "mine"
