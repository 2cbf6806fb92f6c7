import csv
import gzip
import re
import tempfile
from pathlib import Path

import pytest

from tests.commands import card, command, saved
from tests.query.searching import document

SALT = document(
    "00002", authors="Núñez, Ana", title="Salt flats", imprint="Lima, 1987", terms=["Sal", "Perú"]
)
TIN = document("00010", title="Tin", terms=["Estaño", "Bolivia"], synopsis="/SAL/ Y /AGUA/")
COPPER = document("00011", terms=["Cobre", "Chile"])


def search(query, *options, cards=(*COPPER, *TIN[::-1], *SALT)):
    return command("search", saved("\n".join(cards), "deck"), query, *options)


def test_the_citations_of_an_unsorted_deck_come_in_reference_order():
    outcome = search("sal OR chile")
    assert outcome.lines == [
        "00002         Núñez, Ana",
        "              Salt flats",
        "              Lima, 1987",
        "",
        "00010         Tin",
        "",
        "00011",
    ]
    assert outcome.messages.splitlines() == [
        "         2  SAL",
        "         1  CHILE",
        "         3  IN ALL, OF 3 SEARCHED",
    ]
    assert outcome.status == 0


def test_references_are_printed_one_a_line():
    assert search("SAL", "--references").output == b"00002\n00010\n"


def test_the_deck_of_hits_has_all_their_cards():
    outcome = search("SAL", "-o", "hits")
    assert (outcome.status, outcome.output) == (0, b"")
    assert Path("hits").read_text("utf-8").splitlines() == SALT + TIN


def test_finding_nothing_is_status_4_and_leaves_no_stale_hits():
    outcome = search("BOLIBIA", "-o", saved("old", "hits"))
    assert (outcome.status, Path("hits").read_text()) == (4, "")
    assert re.search(r"occurs nowhere. Nearest:\n +BOLIVIA\n", outcome.messages)


def test_a_wrong_search_is_refused_before_the_source_is_read():
    outcome = command("search", "missing", "SAL AND OR X", "-o", saved("old", "hits"))
    reason, echo, caret = outcome.messages.splitlines()
    assert reason.startswith("QUERY:1: expected a descriptor")
    assert echo[caret.index("^") :] == "OR X"
    assert (outcome.status, Path("hits").read_text()) == (12, "old")


@pytest.mark.parametrize("output", ["deck", "groups"])
def test_the_hits_may_not_replace_an_input(output):
    outcome = search("SAL", "--anyfile", saved("A: B", "groups"), "-o", output)
    assert outcome.status == 12
    assert "is also an input" in outcome.messages


def test_groups_come_from_anyfile():
    groups = saved("* Países\r\nPaíses andinos: PERU\r\n  BOLI$\r\n".encode("utf-16"), "groups")
    outcome = search("ANY PAISES ANDINOS", "--anyfile", groups, "--references")
    assert outcome.lines == ["00002", "00010"]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ([], "the option --anyfile"),
        (["--anyfile", "missing"], "cannot read missing"),
        (["--anyfile", "groups"], "groups has 2 errors"),
    ],
)
def test_a_group_that_cannot_be_read_stops_the_search(options, said):
    saved("A: /PERU\nB:\n", "groups")
    outcome = search("ANY A", *options)
    assert (outcome.status, outcome.output) == (12, b"")
    assert said in outcome.messages


@pytest.mark.parametrize("query", ["Łódź", "β-catenin", "TITLE = Соль", "salt\t—\nperu"])
def test_a_query_is_transliterated_as_the_documents_were(query):
    ris = "TY  - JOUR\nID  - a\nTI  - Соль\nKW  - Łódź\nKW  - β-catenin\nKW  - Salt—Peru\nER  -\n"
    assert command("search", saved(ris), query, "--references").lines == ["a"]


@pytest.mark.parametrize("bad", [card("Sal", "00010", 1, "X"), card("Another", "00010", 1, "2")])
def test_a_document_with_a_faulty_card_is_reported_and_the_rest_searched(bad):
    outcome = search("SAL", "--references", cards=[*SALT, *TIN, bad])
    assert (outcome.status, outcome.lines) == (8, ["00002"])
    assert re.search(r"deck \(reference 00010\): in the card .* left out", outcome.messages)


def test_a_d_card_is_no_document_and_no_hit():
    deletions = [card("", reference, 1, "D") for reference in ("00001", "00011")]
    assert search("TEXT TITLE ABSENT", "-o", "-", cards=deletions + COPPER).lines == COPPER


def test_a_search_leaves_nothing_behind(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert search("SAL", "--references", "--memory", "1K").lines == ["00002", "00010"]
    assert [path.name for path in tmp_path.iterdir()] == ["deck"]


@pytest.mark.parametrize(
    ("query", "numbers"),
    [
        ("América Latina", [1, 21, 63, 513, 514]),
        ("PRODUCTO INTERNO BRUTO", [1]),
        ("EMPLEO AND NOT .EMPLEO", [21, 514]),
        ("BIBLIOTECAS EOR BRASIL", [23]),
        ('"COREA (REP DEM)"', [61]),
        ("TEXT AUTHOR = UZCATEGUI", [30, 36]),
        ("YEAR < 1970 AND TEXT NOTES = ESP", [23, 513, 514]),
    ],
)
def test_the_cards_of_1972(shared, query, numbers):
    outcome = command("search", shared / "clades1972" / "cards.txt", query, "--references")
    assert outcome.lines == [f"{number:05}" for number in numbers]


def test_the_corpus_gives_what_its_own_columns_give(shared):
    path = shared / "data" / "corpus.tsv.gz"
    with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
        expected = {
            row["id"]
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            if any(term.lower().startswith("hurricane") for term in row["keywords"].split("; "))
            != bool(re.search(r"\bpuerto\W+rico\b", row["title"], re.IGNORECASE))
        }
    outcome = command("search", path, "HURRICANE$ EOR TEXT TITLE = Puerto Rico", "--references")
    assert len(expected) > 100
    assert sorted(outcome.lines) == sorted(expected)
