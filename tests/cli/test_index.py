import io
import os
import re
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import kwic360
from kwic360.cli import main
from kwic360.jobs import forking
from kwic360.storage import disk
from tests import submitting

ALL = ["authors", "bibliography", "frequencies", "kwic", "kwoc", "subjects"]
BIB = r"""
@book{nunez, author = {N{\'u}{\~n}ez, Ana}, title = {El agua del norte}, year = 1969,
  keywords = {Riego}}
@book{rojas, author = {Rojas, Luis}, title = {Agua y trigo}, year = 1971}
"""


def index(text, *options, name="titles.txt", status=0):
    Path(name).write_text(text, encoding="utf-8")
    assert main(["index", name, "--date", str(submitting.DATE), *options]) == status


def entries(name):
    return submitting.entries(Path(f"index/{name}.txt").read_bytes().decode())


def headings(name="kwoc"):
    return [line for line in entries(name) if not line.startswith(" ")]


def keywords():
    return [re.match(r"\w+", line[41:])[0] for line in entries("kwic")]


def frequencies():
    """Down each column of one page."""
    cells = (m for line in entries("frequencies") for m in re.finditer(r"(\d+) (\S+)", line))
    return [(cell[2], int(cell[1])) for cell in sorted(cells, key=lambda cell: cell.start(2))]


def test_one_command_gives_all_six_listings_and_leaves_nothing_else(monkeypatch):
    Path("scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(Path("scratch").resolve()))
    index(BIB, name="library.bib")
    assert sorted(map(str, Path().rglob("*"))) == [
        "index",
        *(f"index/{name}.txt" for name in ALL),
        "library.bib",
        "scratch",
    ]
    assert entries("bibliography")[:2] == [
        "nunez         El agua del norte",
        "     Authors  Núñez, Ana",
    ]
    assert headings("authors") == ["NÚÑEZ, ANA", "ROJAS, LUIS"]
    assert headings("subjects") == ["RIEGO"]
    assert headings() == ["AGUA", "NORTE", "TRIGO"]
    assert entries("kwic")[0] == f"{'El ':>40} {'agua del norte.=':77}  nunez"
    assert frequencies() == [("AGUA", 2), ("NORTE", 1), ("TRIGO", 1)]


def test_the_end_of_a_title_is_marked_where_it_meets_the_start():
    index("Treatment of pain after the surgery of the knee in adults: a review\n")
    assert [" ".join(line[41:118].split()) for line in entries("kwic")][
        3
    ] == "review.= Treatment of pain aft"


def test_references_that_are_numbers_file_as_numbers():
    index("id,title\n100,Tin\n2,Zinc\n10,Salt\n1,Ore\n", name="a.csv")
    assert [line.split()[0] for line in headings("bibliography")] == ["1", "2", "10", "100"]


@pytest.mark.parametrize("name", ["authors", "subjects", "kwoc"])
def test_under_a_term_too_numbers_file_as_numbers(name):
    rows = (f"{n},Salt,Paz,Mines\n" for n in ("100", "B1", "2", "a10", "10", "a9", "1"))
    index("id,title,author,keywords\n" + "".join(rows), name="a.csv")
    references = [line.split()[-1] for line in entries(name) if "Salt" in line]
    assert references == ["a9", "a10", "B1", "1", "2", "10", "100"]


def test_frequencies_fill_the_page_in_columns_with_no_leading_zeros():
    words = [f"W{n:03}" for n in range(300)]
    index("".join(f"{word} water\n" for word in words), "--only", "frequencies")
    assert frequencies() == [("WATER", 300), *((word, 1) for word in words)]
    assert len(entries("frequencies")) == 1 + 51
    assert entries("frequencies")[1].startswith(" 300 WATER               1 W050")


@settings(max_examples=25)
@given(st.text("aé '&,)/*=", min_size=1, max_size=110).map(lambda t: " ".join(f"T{t}".split())))
@example("T" + "'" * 100)
def test_any_title_heads_the_pages_as_it_was_typed(title):
    index("Salt\n", "--only", "kwic", "--title", title[:98])
    assert (
        Path("index/kwic.txt").read_text("utf-8")[:115].rstrip()
        == f"KWIC INDEX: {title[:98]}".rstrip()
    )


def test_a_title_is_shortened_at_a_word_where_the_page_is_narrow():
    title = "Water, land and people in the northern valleys of Łódź"
    index("Salt\n", "--title", title)
    heads = {n: Path(f"index/{n}.txt").read_text("utf-8").partition("  ")[0] for n in ALL}
    assert heads["bibliography"] == "BIBLIOGRAPHY: Water, land and people in the..."
    assert heads["frequencies"] == f"WORD FREQUENCIES: {title[:-4]}Lódz"


def test_accents_and_case_file_together_and_enye_after_n():
    index("Economista\nÉconomie\nAÑO\neconomía\nApio\nECONOMIA\nANZUELO\nDado\nFaro\nAno\n")
    assert " ".join(keywords()) == (
        "Ano ANZUELO AÑO Apio Dado economía ECONOMIA Économie Economista Faro"
    )
    assert " ".join(headings()) == "ANO ANZUELO AÑO APIO DADO ECONOMÍA ÉCONOMIE ECONOMISTA FARO"


def test_quotes_brackets_and_elisions_hide_no_word():
    index("L'économie d’Haïti\n“Quoted” [bracket] «guillemet»\n¿Dónde? ¡Viva! 'single'\n")
    assert " ".join(headings()) == "BRACKET ÉCONOMIE GUILLEMET HAÏTI QUOTED SINGLE VIVA"


def test_the_four_languages_are_stopped():
    index("Notes from the sea\nAgua para los valles\nEssai sur les dons\nRios pelas matas\n")
    assert " ".join(headings()) == "AGUA DONS ESSAI MATAS NOTES RIOS SEA VALLES"


def test_a_stop_word_of_one_language_stays_where_it_means_something_in_another():
    titles = "La integración de América del Sur\n"
    index(titles)
    assert "SUR" in headings()
    index(titles, "--language", "es,fr")
    assert "SUR" not in headings()
    index(titles, "--language", "none")
    assert "DEL" in headings()


@pytest.mark.parametrize(
    ("title", "word"),
    [("La culture du thé", "THÉ"), ("SUS e a saúde", "SUS"), ("The wages of sin", "SIN")],
)
def test_one_title_is_enough_to_tell_the_language(title, word):
    index(f"{title}\n")
    assert word in headings()


def test_slashes_in_an_abstract_make_no_subject_and_an_empty_index_is_warned_of(capsys):
    index("@book{a, title = {Doses}, abstract = {5 mg/kg and/or 10 mg/kg}}", name="a.bib")
    assert headings("subjects") == []
    errors = capsys.readouterr().err
    assert "the subject index is empty" in errors
    assert "slash" not in errors


def test_titles_that_give_no_keyword_are_counted(capsys):
    index("1984\nIt\nWater\n")
    assert "indexes lack 2 titles" in capsys.readouterr().err


def test_the_users_stop_words_may_be_of_any_length_case_or_accent():
    Path("stop.txt").write_text("# ours\nINTRODUCCION, Internacionales\n", encoding="utf-16")
    index("Introducción a las relaciones internacionales\n", "--stop", "stop.txt")
    assert (headings(), keywords()) == (["RELACIONES"], ["relaciones"])
    assert frequencies() == [("RELACIONES", 1)]


def test_stop_cards_serve_as_a_stop_list():
    Path("stop.txt").write_text("INTRODUCCIONRELACIONES  999999999999\n")
    index("Introducción a las relaciones humanas\n", "--stop", "stop.txt")
    assert headings() == ["HUMANAS"]


def test_a_go_list_lists_its_words_however_short_or_common():
    Path("go.txt").write_text("ai\nwho\n")
    index("AI at the WHO in practice\n", "--go", "go.txt")
    assert (headings(), keywords()) == (["AI", "WHO"], ["AI", "WHO"])


@pytest.mark.parametrize("name", ALL)
def test_each_listing_alone_is_as_it_is_among_the_others(name):
    index(BIB, name="library.bib")
    index(BIB, "--only", name, "-o", "alone", name="library.bib")
    assert [path.name for path in Path("alone").iterdir()] == [f"{name}.txt"]
    alone = submitting.entries(Path(f"alone/{name}.txt").read_bytes().decode())
    assert alone == entries(name)


def test_the_job_that_is_shown_is_the_one_that_runs(capsys):
    index(BIB, "--show-jcl", name="library.bib")
    Path("shown.jcl").write_text(capsys.readouterr().out, encoding="utf-8")
    main(["punch", "library.bib", "-o", "cards.txt"])
    steps = {step.name: step for step in kwic360.submit("shown.jcl", date=submitting.DATE).steps}
    assert steps["KWIC"].listing() == Path("index/kwic.txt").read_bytes().decode()


@pytest.mark.parametrize("files", [("1", "2"), ("2", "1")])
def test_files_that_are_each_in_order_are_indexed_in_order_whichever_comes_first(files):
    for name, title in (("1", "SALT"), ("2", "TIN")):
        Path(name).write_text(submitting.card(title, name))
    assert main(["index", *files]) == 0
    assert [line.split() for line in entries("bibliography")] == [["1", "SALT"], ["2", "TIN"]]


def test_the_job_that_is_shown_for_cards_in_order_sorts_any_others(capsys):
    index("Salt\nTin\n", "--show-jcl", "--only", "bibliography")
    Path("shown.jcl").write_text(capsys.readouterr().out, encoding="utf-8")
    Path("cards.txt").write_text(f"{submitting.card('TIN', '2')}\n{submitting.card('SALT', '1')}")
    listed = submitting.entries(kwic360.submit("shown.jcl").steps[-1].listing())
    assert [line.split() for line in listed] == [["1", "SALT"], ["2", "TIN"]]


def test_a_bad_document_in_a_deck_is_named_and_the_rest_are_indexed(capsys):
    cards = [
        submitting.card("GOOD", "2"),
        submitting.card("GAP", "1"),
        submitting.card("HERE", "1", "2", 3),
    ]
    index("\n".join(cards), status=8)
    assert "(reference 1): title card 03 follows 01" in capsys.readouterr().err
    assert headings() == ["GOOD"]


def test_documents_with_no_title_are_named_together(capsys):
    index(BIB + "@book{one, author = {Ana Paz}}\n@book{two, author = {Eva Paz}}", name="a.bib")
    assert "2 documents had no keywords: one, two" in capsys.readouterr().err
    assert "PAZ, EVA" in headings("authors")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--stop", "absent.txt"], "there is no file absent.txt"),
        (["-o", "kwic.txt"], "is a file"),
        (["-o", "."], "is also an input"),
    ],
)
def test_what_cannot_be_done_is_refused_and_nothing_is_written(capsys, options, words):
    index("A title\n", *options, name="kwic.txt", status=12)
    assert words in capsys.readouterr().err
    assert [path.name for path in Path().iterdir()] == ["kwic.txt"]


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_is_shown_on_a_terminal_only(monkeypatch, terminal):
    screen = io.StringIO()
    screen.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", screen)
    index("A title\n")
    assert ("Indexing" in screen.getvalue()) == terminal


@pytest.mark.skipif(sys.platform != "linux", reason="only there is the job run as two halves")
class TestOnTwoCores:
    CARDS = "".join(
        f"{text:60}{reference:12}{end}\n"
        for text, reference, end in [
            ("Rojas, Luis", "A", "011"),
            ("Agua y trigo", "A", "012"),
            ("Soto, Eva", "UNTITLED", "011"),
            ("A card is missing", "BAD", "022"),
        ]
    )

    def run(self, monkeypatch, capsys, cores):
        monkeypatch.setattr(forking, "processes", lambda: cores)
        index(self.CARDS, status=8)
        return capsys.readouterr(), {p.name: p.read_bytes() for p in Path("index").iterdir()}

    def test_the_listings_and_the_messages_are_those_of_one(self, monkeypatch, capsys):
        said, listings = self.run(monkeypatch, capsys, 2)
        assert said.err.count("Document rejected") == said.err.count("UNTITLED") == 1
        assert (said, listings) == self.run(monkeypatch, capsys, 1)

    def test_a_half_whose_process_dies_is_run_again(self, monkeypatch, capsys):
        expected, ours, write = self.run(monkeypatch, capsys, 1), os.getpid(), disk.write

        def dying(file, data):
            if os.getpid() != ours and "/data/" in str(file.name):
                Path("died").touch()
                os._exit(1)
            write(file, data)

        monkeypatch.setattr(disk, "write", dying)
        assert self.run(monkeypatch, capsys, 2) == expected
        assert Path("died").exists()
