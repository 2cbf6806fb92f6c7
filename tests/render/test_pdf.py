import sys

import pytest

from kwic360.render import pdf, typist
from tests.render.support import deck_of, listed, pages_of, printed, text_file
from tests.submitting import card

PAPERS = ["greenbar", "a4", "letter"]
MANY = deck_of(f"Copper {n} and (tin) \\ in Perú" for n in range(70))


@pytest.mark.parametrize("program", ["KWICB", "KWICC", "KWICD"])
def test_each_page_of_a_listing_is_a_page_of_the_pdf_with_the_same_lines(program):
    listing = listed(program, cards=MANY)
    assert len(pages_of(listing)) > 3
    assert printed(listing).pages == pages_of(listing)


def test_a_reader_can_search_the_text():
    assert "Ñandú" in printed(listed("KWICD")).reader.pages[0].extract_text()


def test_green_bar_has_ten_characters_and_six_lines_to_the_inch():
    sheet = printed(listed("KWICD")).sheets[0]
    assert (sheet.paper, sheet.size, sheet.leading) == ((1071, 792), 12, 12)


def test_green_bar_has_ten_bars_and_a_hole_every_half_inch_down_each_side():
    page = printed(listed("KWICD")).reader.pages[1]
    [form] = page["/Resources"]["/XObject"].values()
    operators = form.get_object().get_data().split()
    assert b" Do" in page.get_contents().get_data()
    assert (operators.count(b"f*"), operators.count(b"B*")) == (10, 2 * 22)


@pytest.mark.parametrize(
    ("program", "parm", "paper", "size"),
    [
        ("KWICB", "", "a4", (595, 842)),
        ("KWICB", "", "letter", (612, 792)),
        ("KWICC", "LSIZE=132", "a4", (842, 595)),
        ("KWICC", "LSIZE=132", "LETTER", (792, 612)),
        ("KWICC", "LSIZE=132,PSIZE=99", "a4", (595, 842)),
    ],
)
def test_plain_paper_is_turned_only_where_that_gives_larger_type(program, parm, paper, size):
    document = printed(listed(program, parm, MANY), "--paper", paper)
    assert {sheet.paper for sheet in document.sheets} == {size}
    assert "/XObject" not in document.reader.pages[0]["/Resources"]


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.parametrize(("lsize", "psize"), [(30, 4), (132, 60), (133, 66), (132, 67), (255, 99)])
def test_nothing_is_cut_off_at_any_lsize_and_psize(paper, lsize, psize):
    listing = listed("KWICC", f"LSIZE={lsize},PSIZE={psize}", MANY[:40])
    document = printed(listing, "--paper", paper)
    assert document.pages == pages_of(listing)
    for sheet in document.sheets:
        sides, ends = sheet.margins
        assert sheet.size <= sheet.leading + 0.001
        if paper == "greenbar":
            assert sides > 36 and ends >= 0
        else:
            bound = sides if sheet.paper[0] < sheet.paper[1] else ends
            assert bound > 50 and min(sides, ends) > 36


def test_wide_messages_shrink_their_own_page_and_not_the_listing():
    listing = listed("KWICB")
    alone = printed(listing, "--paper", "a4").sheets[0]
    text = listing.read_text("utf-8").replace("KWICB TOTALS", "KWICB MESSAGES\n" + "x" * 132)
    first, last = printed(text_file(text), "--paper", "a4").sheets
    assert first == alone
    assert last.size < first.size and last.margins[0] > 50


@pytest.mark.parametrize(
    ("program", "bold"),
    [
        ("KWICD", ["Oro", "plata", "KWIC INDEX"]),
        ("KWICC", ["ORO", "PLATA", "KWOC INDEX"]),
        ("KWICB", ["00001", "BIBLIOGRAPHY"]),
    ],
)
def test_the_title_and_what_is_filed_are_bold(program, bold):
    sheet = printed(listed(program, cards=deck_of(["Oro, y (plata)"]))).sheets[0]
    assert sorted(sheet.bold) == sorted(bold)


def test_all_of_latin_1_is_printed_as_it_is():
    lines = ["".join(map(chr, range(33, 127))), "".join(map(chr, range(161, 256))), "“œ” – €"]
    document = printed(text_file("\n".join(lines)))
    assert (document.pages, document.messages) == ([lines], "")


def test_every_font_is_embedded():
    fonts = printed(listed("KWICD")).reader.pages[0]["/Resources"]["/Font"].values()
    assert ["/FontFile2" in font.get_object()["/FontDescriptor"] for font in fonts] == [True, True]


def test_without_the_package_of_fonts_courier_stands_in_and_the_mend_is_given(monkeypatch):
    monkeypatch.setitem(sys.modules, "pymupdf_fonts", None)
    monkeypatch.setattr(typist, "fonts", typist.fonts.__wrapped__)
    monkeypatch.setattr(pdf, "fonts", typist.fonts)
    document = printed(text_file("Ñandú €\n"), "--title", "Łódź")
    assert document.pages == [["Ñandú €"]] and document.sheets[0].foot == "Lódz"
    assert "pip install pymupdf-fonts" in document.messages


def test_a_labelled_bibliography_has_its_titles_bold_and_not_its_labels():
    cards = [card("Paz", "luhn", "1"), card("Salt", "luhn"), card("and tin", "luhn", "2", 2)]
    document = printed(listed("KWICB", "LABELS,NATURAL", [*cards, card("Ore", "Codd")]))
    assert [text.split() for text in document.sheets[0].bold[1:]] == [
        ["Codd", "Ore"],
        ["luhn", "Salt"],
        ["and", "tin"],
    ]
    assert document.bookmarks == ["C", "L", "Totals"]


def test_characters_outside_windows_1252_keep_their_columns_and_are_counted():
    document = printed(text_file("one\n\fŁódź 東 \x01\x1b|\n"))
    assert document.pages[1] == ["Lódz ? ??|"]
    assert document.messages == (
        "Warning: notes.txt: 5 characters outside Windows-1252, replaced "
        "(first: Ł (U+0141) as 'L' on page 2).\n"
    )
