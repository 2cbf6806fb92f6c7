import io
import sys
from pathlib import Path

import pytest

from tests.commands import card, command, punched, saved
from tests.formats.reading import items
from tests.submitting import ROOT

TYPED = "title = Salt flats\nauthor = Łuk, Jan\ndescriptor = salt\n\ntitle = Tin\n"


def test_three_names_are_enough_to_punch_a_bibliography():
    assert punched(TYPED).documents == {
        "00001": {"1": ["Luk, Jan"], "2": ["Salt flats"], "4": ["salt"]},
        "00002": {"2": ["Tin"]},
    }


def test_the_sample_is_indexed():
    outcome = command("index", ROOT / "decks" / "worksheets.txt", "--only", "authors")
    assert (outcome.status, outcome.lines[0]) == (0, "Indexed 3 documents:")


def test_faulty_records_are_left_out_and_all_their_faults_are_told():
    deck = punched(f"title = Zinc\nautor = Li\nyaer = 1990\n\n{TYPED}\ntitle = Lead\nstray\n")
    assert (deck.status, deck.titles) == (8, ["Salt flats", "Tin"])
    for message in ("source:2: ", "mean author?", "mean year?", "source:12: ", "2 punched, 2 left"):
        assert message in deck.messages


def test_a_tag_that_no_citation_has_draws_a_warning():
    assert (
        "source:2: warning: a citation has no field YAER" in punched("title = A\nYAER = 1").messages
    )


@pytest.mark.parametrize("titles", [["Record keeping in Peru", "Base metals"], ["E = mc2", "Tin"]])
def test_titles_are_not_taken_for_worksheets(titles):
    assert punched("\n".join(titles)).titles == titles


def test_sources_of_several_bases_come_back_from_one_file():
    typed = "BASE cds\n\nRECORD a\n24 = Salt\n\nBASE citation\n\nRECORD b\ntitle = Tin\n\n"
    assert command("export", saved(typed), "--format", "worksheet").output.decode() == typed


@pytest.mark.parametrize(
    "words",
    [["punch"], ["export", "--format", "ris"], ["index", "--only", "kwic", "-o", "out"]],
    ids=lambda words: words[0],
)
@pytest.mark.parametrize("source", ["-", "X.CARDS", "X.FIELDS"])
def test_every_command_takes_standard_input_and_data_sets(monkeypatch, words, source):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"RECORD 1\ntitle = Salt\n")))
    command("ds", "import", saved(card("Salt", "1", 1, "2")), "X.CARDS")
    command("ds", "import", saved(f"{'Salt':60}{'1':12}0001TITL"), "X.FIELDS")
    outcome = command(words[0], source, *words[1:])
    written = Path("out/kwic.txt").read_bytes() if words[0] == "index" else outcome.output
    assert (outcome.status, b"Salt" in written) == (0, True)


def test_a_typed_name_files_under_its_family_name():
    deck = punched("title = Salt\nauthor = Ana Rojas and Luis Vega\nauthor = Mya Saw^kperson\n")
    assert deck.documents["00001"]["1"] == ["Rojas, Ana", "Vega, Luis", "Mya Saw"]


@pytest.mark.parametrize(
    ("line", "terms"),
    [
        ("descriptor = salt; Art, Modern;", ["salt", "Art, Modern"]),
        ("descriptor = Art, Modern", ["Art, Modern"]),
        ("keywords = salt, brine", ["salt", "brine"]),
        ("descriptor = a&#x3B; b", ["a; b"]),
    ],
)
def test_a_typed_list_of_descriptors_is_divided(line, terms):
    assert punched(f"title = Salt\n{line}\n").documents["00001"]["4"] == terms


def test_an_indented_field_is_not_taken_for_more_of_the_title():
    deck = punched("title = Salt\n author = Li, Bo\n\ntitle = Tin\n 1990 = Estaño\n")
    assert (deck.status, deck.titles) == (8, ["Tin 1990 = Estaño"])
    assert "source:2: " in deck.messages
    assert "Start it in column 1" in deck.messages


def test_a_folded_text_that_looks_like_a_field_comes_back():
    ris = f"TY  - JOUR\nTI  - {'year = ' * 40}{'so year = ' * 40}1\nKW  - a &amp; b\nER  - \n"
    typed = command("export", saved(ris), "--format", "worksheet").output
    assert b"year &#x3D;" in typed
    assert punched(typed).documents == punched(ris).documents


@pytest.mark.parametrize(
    ("kind", "meant"), [("Journal article", "article-journal"), ("bok", "book")]
)
def test_a_kind_that_is_none_gets_the_nearest(kind, meant):
    messages = punched(f"title = Salt\nkind = {kind}\n").messages
    assert f"source:2: warning: '{kind}' is no kind of CSL's. Did you mean {meant}?" in messages


def test_an_accent_that_is_typed_apart_joins_its_letter():
    [item] = items("title = Poblacio\u0301n\nauthor = Jose\u0301 Pen\u0303a\n")
    assert (item["title"], item["author"]) == ("Población", [{"family": "Peña", "given": "José"}])


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        ("journal = Nature", "JOUR"),
        ("Book = Essays", "CHAP"),
        ("journal = The Times\nkind = article-newspaper", "NEWS"),
        ("container = Nature", "GEN"),
    ],
)
def test_the_name_of_the_container_tells_a_kind_that_is_not_given(typed, kind):
    ris = command("export", saved(f"title = Salt\n{typed}\n"), "--format", "ris")
    assert ris.lines[0].strip() == f"TY  - {kind}"
