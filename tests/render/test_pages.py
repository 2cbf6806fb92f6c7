from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.render.listing import Listing
from tests.render.support import printed, text_file


def pages(text, encoding="utf-8"):
    return [page.lines for page in Listing.of(text_file(text, encoding)).pages]


@pytest.mark.parametrize(
    ("lines", "depths"), [(99, [99]), (100, [60, 40]), (120, [60, 60]), (190, [60, 60, 60, 10])]
)
def test_text_deeper_than_any_page_is_divided_into_pages_of_sixty_lines(lines, depths):
    assert [len(page) for page in pages("line\n" * lines)] == depths


def test_a_file_of_many_chunks_is_paged_evenly(monkeypatch):
    lines = [f"línea {n}" for n in range(500)]
    data = "\r\n".join(lines).encode()
    chunks = [data[n : n + 333] for n in range(0, len(data), 333)]
    monkeypatch.setattr("kwic360.storage.disk.chunks", lambda *_: iter(chunks))
    assert pages("") == [lines[n : n + 60] for n in range(0, 500, 60)]


def test_form_feeds_at_the_ends_make_no_page_but_two_together_make_a_blank_one():
    assert pages("\fone\ftwo\n\f\fthree\n\f\n") == [["one"], ["two"], [], ["three"]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_listing_saved_by_an_editor_is_read(encoding):
    assert pages("año\tdos\r\n\fñu\r\n", encoding) == [["año     dos"], ["ñu"]]


def test_a_few_long_lines_of_a_log_are_folded_and_counted():
    document = printed(text_file("IEF142I\n" * 20 + "word " * 40))
    assert document.pages[0][20:] == [" ".join(["word"] * n) for n in (26, 14)]
    assert document.sheets[0].size == 12
    assert "notes.txt: 1 line too wide for the paper, continued below." in document.messages


def test_a_wide_table_keeps_its_lines():
    assert pages(f"{'x' * 255}\n" * 3) == [["x" * 255] * 3]


def test_an_empty_file_gives_one_blank_page():
    assert printed(text_file("")).pages == [[""]]


@given(st.lists(st.tuples(st.text("aé( \t\n\f", max_size=6), st.integers(1, 300)), max_size=8))
def test_no_character_is_lost_and_no_page_is_too_large(runs):
    text = "".join(piece * times for piece, times in runs)
    Path("any.txt").write_text(text, encoding="utf-8")
    listing = Listing.of(Path("any.txt"))
    found = [page.lines for page in listing.pages]
    assert "".join("".join(map("".join, found)).split()) == "".join(text.split())
    assert listing.depth == max(map(len, found), default=0) <= 99
    assert listing.width <= 255
