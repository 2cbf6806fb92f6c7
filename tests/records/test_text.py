"""Cards as text files: every form gives the same cards, or says what is wrong."""

import unicodedata
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.records import text
from tests.indexing.running import run
from tests.submitting import card

CARDS = [card("Núñez, María", "1", "1"), card("Población «rural» del PERÚ", "1") + "X1972"]
TEXT = "\n".join(CARDS) + "\n"

FORMS = {
    "UTF-8": TEXT.encode(),
    "UTF-8 with a mark": TEXT.encode("utf-8-sig"),
    "two files with marks, joined": b"".join(f"{c}\n".encode("utf-8-sig") for c in CARDS),
    "UTF-16 LE with a mark": f"\ufeff{TEXT}".encode("utf-16-le"),
    "UTF-16 BE with a mark": f"\ufeff{TEXT}".encode("utf-16-be"),
    "UTF-16 LE": TEXT.encode("utf-16-le"),
    "UTF-16 BE": TEXT.encode("utf-16-be"),
    "UTF-16 and a Ctrl-Z of one byte": TEXT.encode("utf-16") + b"\x1a",
    "UTF-32": TEXT.encode("utf-32"),
    "Latin-1": TEXT.encode("latin-1"),
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "CR": TEXT.replace("\n", "\r").encode(),
    "no final newline": TEXT[:-1].encode(),
    "Ctrl-Z": f"{TEXT}\x1a".encode(),
    "Ctrl-Z on the last card": f"{TEXT[:-1]}\x1a".encode(),
    "Ctrl-Z and a newline": f"{TEXT}\x1a\r\n".encode(),
    "blanks past the last column": TEXT.replace("\n", " " * 30 + "\n").encode(),
    "decomposed accents": unicodedata.normalize("NFD", TEXT).encode(),
}


def read(data):
    Path("deck").write_bytes(data)
    return run("KWICA", "BIB", NEWIN="PATH='deck'")


def lines(data, size):
    chunks = [data[n : n + size] for n in range(0, len(data), size)]
    return [
        line for batch in text.lines_of(chunks, text.encoding_of(lambda: [data])) for line in batch
    ]


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_text_gives_the_same_cards(form):
    ran = read(FORMS[form])
    assert (ran.code, ran.cards("BIBFILE"), ran.totals["CARDS READ"]) == (0, CARDS, 2)
    for size in (1, 2, 3, 7):
        assert [line.rstrip(" ") for line in lines(FORMS[form], size)] == CARDS


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_character_that_ebcdic_lacks_is_replaced_in_its_column_with_a_warning(encoding):
    ran = read(card("“Œuvre” – 5 €", "1").encode(encoding))
    assert (ran.code, ran.cards("BIBFILE")) == (4, [card('"Ouvre" - 5 ?', "1")])
    assert len(ran.messages) == 5
    assert ran.messages[4] == "deck:1: column 13: EBCDIC has no € (U+20AC); it is punched as '?'."


@pytest.mark.parametrize(("old", "new"), [*zip("łŁ’—…čŸ\u2003中ﬁ", "lL'-.cY ??", strict=True)])
def test_the_nearest_character_is_a_single_one(old, new):
    assert text.nearest(old) == new


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("AGUA\t1", "column 5: a tab has no column on a card. Replace it with blanks."),
        (" " * 83 + "X", "column 84: text goes past column 80. Shorten the line"),
        ("AB\x00C", "column 3: control character U+0000 cannot be punched."),
        ("\x1a", "column 1: control character U+001A cannot be punched."),
    ],
)
def test_a_line_that_cannot_be_a_card_is_an_error_with_file_line_and_column(line, message):
    ran = read("\n".join([CARDS[0], line, CARDS[1], line, "X"]).encode())
    assert (ran.code, ran.files) == (12, {})
    assert ran.messages[0].startswith(f"deck:2: {message}")
    assert ran.messages[1].startswith(f"deck:4: {message}")


@pytest.mark.parametrize("word", ["año", "PERÚ", "voilà", "“so”", "Łodz", "25 °C"])
def test_a_file_that_mixes_utf8_and_windows_1252_is_an_error(word):
    ran = read(f"{card(word, '1')}\n".encode() + card("Perú", "2").encode("cp1252"))
    assert ran.code == 12
    assert ran.messages[0].startswith("deck:2: column 4: these bytes are not in the encoding of")


@pytest.mark.parametrize("title", ["«IRMÃ»", "«PÅ» TUR", "AMANHÃ\xa0!"])
def test_windows_1252_that_only_looks_like_utf8_in_places_is_read(title):
    cards = [card(title, "1"), card("Perú", "2")]
    assert read("\n".join(cards).encode("cp1252")).cards("BIBFILE") == cards


def test_a_file_with_no_line_ends_is_refused():
    ran = read(b"X" * (text.LONGEST_LINE + 1))
    assert ran.code == 12
    assert ran.messages[0].startswith("deck:1: the line is over 1,048,576 characters.")


punchable = st.text(st.characters(max_codepoint=255, exclude_categories=["Cc"]), max_size=80)


@given(
    st.lists(punchable, min_size=1),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["NFC", "NFD"]),
    st.integers(1, 200),
)
def test_any_text_goes_to_cards_and_comes_back(typed, encoding, end, form, size):
    data = unicodedata.normalize(form, end.join([*typed, ""])).encode(encoding)
    block, flaws = text.to_records(lines(data, size), 80)
    assert (block.tobytes(), flaws) == ("".join(t.ljust(80) for t in typed).encode("cp037"), [])
    assert text.to_lines(block) == [line.rstrip(" ").encode() for line in typed]


@given(st.binary(max_size=300))
def test_any_bytes_give_a_card_for_each_line_or_a_flaw_within_it(data):
    found = lines(data, 50)
    block, flaws = text.to_records(found, 80)
    assert (len(block), text.first_control(block)) == (len(found), None)
    assert all(1 <= flaw.column <= len(found[flaw.index]) for flaw in flaws)


@given(st.lists(st.lists(st.sampled_from(b"\x40\x40\x00\x25\xc1\x51"), min_size=5, max_size=5)))
def test_records_print_as_lines_that_end_at_their_last_visible_character(records):
    shown = {0xC1: "A", 0x51: "é"}
    lines = ["".join(shown.get(code, " ") for code in record).rstrip() for record in records]
    block = np.array(records, np.uint8).reshape(-1, 5)
    assert text.to_text(block).decode() == "".join(f"{line}\n" for line in lines)
