"""``kwic360 print``, and the formats of ``kwic360 index``."""

import errno
import html
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from kwic360 import Kwic360Error
from tests.commands import command
from tests.render.support import LETTERS, TITLES, Document, pages_of, text_file
from tests.submitting import ROOT

NAMES = ["authors", "bibliography", "frequencies", "kwic", "kwoc", "subjects"]


def files(folder="."):
    return sorted(path.name for path in Path(folder).iterdir())


def index(*options):
    return command("index", text_file("\n".join(TITLES)), *options)


def test_the_pdf_goes_beside_the_listing_unless_it_is_named():
    outcome = command("print", text_file("one\n\ftwo\n"))
    assert (outcome.status, outcome.lines) == (0, ["Printed 2 pages: notes.pdf"])
    assert Document("notes.pdf").pages == [["one"], ["two"]]
    assert Document("notes.pdf").reader.metadata.title == "notes.txt"


def test_standard_output_can_take_the_pdf_and_then_has_nothing_else():
    outcome = command("print", text_file("one\n"), "-o", "-")
    assert outcome.output.endswith(b"%%EOF\n")
    assert PdfReader(io.BytesIO(outcome.output)).pages[0].extract_text().strip() == "one"
    assert files() == ["notes.txt"]


@pytest.mark.parametrize(
    ("content", "words", "message"),
    [
        (b"text", ["lost.txt"], "there is no file lost.txt. Name a listing"),
        (b"text", ["."], ". is a folder. Name a listing in text"),
        (b"text", ["given", "-o", "."], ". is a folder. Give -o the name of a file."),
        (b"text", ["given", "-o", "./given"], "given is also an input, which would be lost."),
        (b"text", ["given", "-o", "given/x.pdf"], "cannot write given/x.pdf"),
        (b"\x1f\x8b\x08\x00 more of it", ["given"], "given: this is not a text file. Give a"),
        (b"%PDF-1.4\n", ["given"], "given: this is not a text file. Give a listing"),
        (b"a\n" + b"x" * 3_000_000, ["given"], "given:2: the line is over 1,048,576 characters"),
    ],
    ids=["missing", "folder", "to a folder", "to itself", "below a file", "gzip", "pdf", "endless"],
)
def test_what_cannot_be_printed_is_refused_and_nothing_changes(content, words, message):
    Path("given").write_bytes(content)
    outcome = command("print", *words)
    assert outcome.status == 12
    assert message in outcome.messages
    assert (files(), Path("given").read_bytes()) == (["given"], content)


def test_a_full_disk_leaves_the_old_pdf(monkeypatch):
    def write(file, data):
        file.write(data[:100])
        raise OSError(errno.ENOSPC, "No space left on device")

    Path("notes.pdf").write_text("old")
    monkeypatch.setattr("kwic360.storage.disk.write", write)
    outcome = command("print", text_file("one\n"))
    assert outcome.status == 12
    assert "cannot write notes.pdf: the disk is full" in outcome.messages
    assert (files(), Path("notes.pdf").read_text()) == (["notes.pdf", "notes.txt"], "old")


@pytest.mark.parametrize("words", [["print"], ["index", "--format", "txt,pdf"]])
def test_without_reportlab_the_mend_comes_before_any_work(monkeypatch, words):
    monkeypatch.setitem(sys.modules, "reportlab.pdfgen.canvas", None)
    outcome = command(*words, text_file("Salt\n"))
    [message] = outcome.messages.splitlines()
    assert "[pdf]" in message and message.endswith("-m pip install pymupdf-fonts reportlab")
    assert (outcome.status, files()) == (12, ["notes.txt"])


def test_text_and_html_do_not_load_reportlab():
    script = (
        "import sys; from kwic360.cli import main; status = main(sys.argv[1:]);"
        "print(status, 'reportlab' in sys.modules)"
    )
    words = [sys.executable, "-c", script, "index", text_file("Salt\n"), "--format", "txt,html"]
    ended = subprocess.run(words, capture_output=True, env=os.environ | {"PYTHONPATH": str(ROOT)})
    assert ended.stdout.splitlines()[-1] == b"0 False"


def test_the_pdfs_of_index_have_the_pages_of_its_text_without_the_totals():
    rows = "".join(f"{title},Paz,Bees\n" for title in TITLES * 12)
    Path("a.csv").write_text(f"title,author,keywords\n{rows}", encoding="utf-8")
    assert command("index", "a.csv", "--format", "txt,pdf", "--paper", "letter").status == 0
    assert files("index") == [f"{name}.{form}" for name in NAMES for form in ("pdf", "txt")]
    for name in NAMES:
        *listed, totals = pages_of(Path(f"index/{name}.txt"))
        assert Document(f"index/{name}.pdf").pages == listed
        assert totals[2].endswith(" TOTALS")
    kwic = Document("index/kwic.pdf")
    assert (kwic.bookmarks, kwic.sheets[0].paper) == (LETTERS, (792, 612))


def test_the_bibliography_that_the_page_needs_is_not_left_as_a_file():
    outcome = index("--only", "kwoc", "--format", "html,pdf")
    assert files("index") == ["index.html", "kwoc.pdf"]
    assert [Path(line.strip()).name for line in outcome.lines[1:]] == ["kwoc.pdf", "index.html"]


def test_an_empty_index_has_no_pdf_and_none_stays_from_an_earlier_run():
    index("--format", "pdf")
    outcome = command("index", text_file("Of the\n"), "--format", "pdf,html")
    assert (outcome.status, files("index")) == (0, ["bibliography.pdf", "index.html"])
    assert len(outcome.lines) == 1 + 2
    assert "no PDF was made of what is empty: authors, subjects, kwoc" in outcome.messages


@pytest.mark.parametrize("title", ["Bees & birds", "Пчёлы и птицы", "Bees " * 20 + "and birds"])
def test_the_title_of_the_work_is_whole_on_every_page(title):
    index("--format", "pdf,html", "--title", title)
    document = Document("index/bibliography.pdf")
    assert document.reader.metadata.title == title
    assert document.reader.pages[0].extract_text().count(title) == 1
    assert f"<h1>{html.escape(title)}</h1>" in Path("index/index.html").read_text("utf-8")


def test_if_one_file_cannot_be_made_none_is_changed(monkeypatch):
    def failing(*_):
        raise Kwic360Error("no page")

    index()
    before = Path("index/kwic.txt").read_bytes()
    monkeypatch.setattr("kwic360.render.html.html_of", failing)
    assert command("index", text_file("Salt\n"), "--format", "txt,pdf,html").status == 12
    assert (len(files("index")), Path("index/kwic.txt").read_bytes()) == (len(NAMES), before)


def test_several_listings_get_a_pdf_each():
    index()
    outcome = command("print", "index/kwic.txt", "index/kwoc.txt")
    assert outcome.lines == [f"Printed 2 pages: {Path(f'index/{n}.pdf')}" for n in ("kwic", "kwoc")]
    assert Document("index/kwoc.pdf").pages == pages_of(Path("index/kwoc.txt"))


def test_several_listings_are_bound_in_one_pdf_each_on_the_sheet_that_suits_it():
    index()
    listings = [Path(f"index/{name}.txt") for name in ("bibliography", "authors", "kwic")]
    command("print", *listings, "-o", "all.pdf", "--paper", "a4", "--no-totals", "--title", "Bees")
    book = Document("all.pdf")
    assert book.pages == [pages_of(listings[0])[0], pages_of(listings[2])[0]]
    assert [(s.paper, s.foot) for s in book.sheets] == [((595, 842), "Bees"), ((842, 595), "Bees")]
    assert book.bookmarks == ["BIBLIOGRAPHY", "KWIC INDEX"]
    assert [mark.title for mark in book.reader.outline[-1]] == LETTERS


def test_two_listings_are_not_printed_to_one_name():
    Path("notes.log").write_text("two")
    outcome = command("print", text_file("one"), "notes.log")
    assert "two listings would become notes.pdf" in outcome.messages
    assert files() == ["notes.log", "notes.txt"]


def test_a_paper_without_pdf_is_refused():
    outcome = index("--paper", "a4")
    assert (outcome.status, files()) == (12, ["notes.txt"])
    assert "Add --format pdf." in outcome.messages


@pytest.mark.parametrize(("name", "format"), [("index.html", "html"), ("kwic.pdf", "pdf")])
def test_index_does_not_write_over_its_input(name, format):
    Path(name).write_text("Salt\n")
    outcome = command("index", name, "-o", ".", "--format", format)
    assert f"{name} is also an input" in outcome.messages
    assert (files(), Path(name).read_text()) == ([name], "Salt\n")
