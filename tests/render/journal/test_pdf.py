"""The typeset journal, as a viewer reads it."""

import re
from itertools import pairwise

import pytest

from tests.journals import journal, ris

pypdf = pytest.importorskip("pypdf")
pytest.importorskip("typst")

ODD = r"#panic() $x$ @ref <label> \n *a* _b_ //c ]"


def typeset(library, *options):
    outcome = journal(library, *options, format="pdf")
    return pypdf.PdfReader("journal/journal.pdf"), outcome


def pieces(page):
    """Each run of text, after its place from the lower left."""
    found = []
    page.extract_text(visitor_text=lambda text, cm, tm, *_: found.append((cm[4], cm[5], text)))
    return [(x, y, text.strip()) for x, y, text in found if text.strip()]


def links(page):
    return [each.get_object() for each in page.get("/Annots", [])]


def page_of(reader, link):
    return reader.get_page_number(link["/Dest"][0].get_object())


@pytest.fixture(params=[9000, 420], ids=["whole", "in parts"])
def book(request, monkeypatch):
    monkeypatch.setattr("kwic360.render.journal.pdf.PART_SIZE", request.param)
    library = "".join(
        ris(
            f"Work{n}x",
            AU=[f"Name{n:03}, A.", f"Other{n:03}, B."],
            KW="Salt",
            AB="Text. " * (n % 50),
        )
        for n in range(1, 101)
    )
    return typeset(library, "--issue", 9, "--title", "Salt")[0]


def test_links_contents_bookmarks_and_page_numbers_are_right(book):
    texts = [page.extract_text() for page in book.pages]
    marks = (mark for mark in book.outline if not isinstance(mark, list))
    starts = {mark.title: book.get_destination_page_number(mark) for mark in marks}
    assert list(starts) == ["Bibliography", "Subject Index", "Author Index"]
    assert {page_of(book, link) for link in links(book.pages[1])} == set(starts.values())
    for title, n in starts.items():
        assert title in texts[n]
        assert re.search(rf"{title}[ .]*{n + 1}\b", texts[1])
    assert all(text.endswith(str(n)) for n, text in enumerate(texts[1:], 2))

    abstracts = range(starts["Bibliography"], starts["Subject Index"])
    works = re.findall(r"Work(\d+)x", "".join(texts[n] for n in abstracts))
    assert works == [str(n) for n in range(1, 101)]
    places = {
        text[:5]: (n, x, y)
        for n in abstracts
        for x, y, text in pieces(book.pages[n])
        if text.startswith("9-") and y < 780
    }
    followed = 0
    for n in range(starts["Author Index"], len(texts)):
        numbers = re.findall(r"9-\d{3}", texts[n])
        for number, link in zip(numbers, links(book.pages[n]), strict=True):
            page, x, y = places[number]
            _, _, left, top, _ = link["/Dest"]
            assert page_of(book, link) == page
            assert 0 <= x - left < 20
            assert 0 < top - y < 30
            followed += 1
    assert followed == 200

    for first, end in pairwise([*starts.values(), len(texts)]):
        for page in book.pages[first : end - 1]:
            body = [(x, y, text) for x, y, text in pieces(page) if 60 < y < 780]
            left = [piece for piece in body if piece[0] < 300]
            right = [piece for piece in body if piece[0] >= 300]
            for column in left, right:
                _, y, text = min(column, key=lambda piece: piece[1])
                assert y < 140, "a page is left half empty"
                assert not re.fullmatch(r"(Name|Other)\d+, .\.", text)


def test_a_running_head_says_where_one_is():
    library = "".join(ris(f"W{n}", AU=f"Name{n:03}, A.", KW="Salt") for n in range(1, 101))
    reader, _ = typeset(library)
    head = " ".join(text for _, y, text in pieces(reader.pages[-1]) if y > 775)
    assert re.fullmatch(r"Author Index ?Name0\d\d, A\. ?\| ?Name100, A\.", head)


def test_text_from_records_stays_text_and_only_the_web_is_linked_to():
    sheets = f"RECORD 1\ntitle = {ODD}\nurl = javascript:alert(1)\nRECORD 2\ntitle = Tin\n"
    reader, _ = typeset(sheets + "doi = 10.1000/a#b\n", "--title", ODD)
    assert ODD in reader.pages[2].extract_text()
    assert "javascript:alert(1)" in reader.pages[2].extract_text()
    assert reader.metadata.title == ODD
    outward = [link["/A"]["/URI"] for page in reader.pages for link in links(page) if "/A" in link]
    assert outward == ["https://doi.org/10.1000/a%23b"]


def test_a_character_that_no_font_has_is_named_with_its_place_and_shown_by_its_code():
    # Unicode has given this code no character, so no computer has a font for it.
    reader, outcome = typeset(ris("Соль ἅλς") + ris("Tin \u0378"))
    [warning] = (line for line in outcome.messages.splitlines() if "no font" in line)
    assert re.match(r"Warning: source:4: record \w+: no font has . \(U\+0378\),", warning)
    assert "Tin [U+0378]" in reader.pages[2].extract_text()
    assert "Соль ἅλς" in reader.pages[2].extract_text()


def test_the_paper_is_the_one_asked_for_and_fonts_are_embedded():
    reader, _ = typeset(ris("Salt"), "--paper", "letter")
    assert {(page.mediabox.width, page.mediabox.height) for page in reader.pages} == {(612, 792)}
    for font in reader.pages[2]["/Resources"]["/Font"].values():
        descriptor = font["/DescendantFonts"][0]["/FontDescriptor"]
        assert {"/FontFile2", "/FontFile3"} & descriptor.keys()


def test_nothing_runs_off_the_page_or_is_lost_however_long():
    library = ris("W" * 300, AU=[f"Name{n}, A." for n in range(30)], AB="Salz und Zinn. " * 1500)
    reader, _ = typeset(library)
    text = "".join(page.extract_text() for page in reader.pages[2:7])
    assert text.replace("-\n", "").count("Zinn") == 1500
    assert max(map(len, re.findall("W+", reader.pages[2].extract_text()))) <= 32


def test_a_script_that_no_font_has_is_shown_in_latin_letters(monkeypatch):
    lacking = "kwic360.render.journal.typesetter.Typesetter.lacking"
    monkeypatch.setattr(lacking, lambda self, characters: set(characters))
    reader, outcome = typeset(ris("北京 and соль"))
    assert "[bei jing] and [sol']" in reader.pages[2].extract_text()
    assert "(U+0441)" in outcome.messages


def test_no_line_is_lost_where_no_page_starts_with_an_abstract(monkeypatch):
    monkeypatch.setattr("kwic360.render.journal.pdf.PART_SIZE", 400)
    reader, _ = typeset("".join(ris(f"W{n}", AB="tin " * 2100, KW="A") for n in range(5)))
    assert sum(page.extract_text().split().count("tin") for page in reader.pages) == 5 * 2100


def test_an_address_of_letters_alone_is_broken_to_fit_its_column():
    reader, _ = typeset(ris("Salt", UR="https://example.org/" + "Z" * 150))
    boxes = [link["/Rect"] for link in links(reader.pages[2])]
    assert max(box[2] for box in boxes) < reader.pages[2].mediabox.width / 2


def test_no_line_ends_between_two_initials():
    reader, _ = typeset(ris("Salt", AU=[f"P{'a' * n}z, A. B. C." for n in range(15)]))
    assert not re.search(r"\n[BC]\.", reader.pages[2].extract_text())


def test_no_line_ends_within_the_length_of_a_book():
    library = "".join(
        f"TY  - BOOK\nTI  - Salt{' i' * n}\nPB  - Sol\nPY  - 1990\nSP  - 240\nER  - \n"
        for n in range(60)
    )
    text = "\n".join(page.extract_text() for page in typeset(library)[0].pages)
    assert len(re.findall(r"240[ \xa0]p\.", text)) == 60
