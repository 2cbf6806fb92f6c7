import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.formats import source, table
from tests.commands import card, command, iso_record, punched, saved

SAMPLES = {
    "BibTeX": b"% A remark\n@book{k, title = {Salt}}",
    "RIS": b"TY  - BOOK\nTI  - Salt\nN1  - as\n@book{k,\nER  - \n",
    "CSV": b'title,notes\nSalt,"as\n@book{k,"\n',
    "TSV": b"title\tyear\nSalt\t1990\n",
    "MARC 21": iso_record([(245, b"10\x1faSalt")]),
    "CDS/ISIS": iso_record([(24, b"Salt")], "0000000", b"#", b"#"),
    "a title a line": b"\nSalt\n \n",
}


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("format", SAMPLES)
def test_a_format_is_known_by_its_content_and_not_its_name(format, pack):
    deck = punched(pack(SAMPLES[format]), name="misnamed.dat")
    assert deck.titles == ["Salt"]
    assert f"misnamed.dat: {format}" in deck.messages


@pytest.mark.parametrize(
    "titles",
    [
        ["Salt, tin, zinc", "Ports, ships, and men", "Wells, dams, canals"],
        ["Title, deed and tenure", "Salt", "Tin"],
        ["A report on the salt flats of the northern provinces of the country in 2010"],
        ['"Zinc" again', "@home with tin", "@home (a study, with maps)"],
    ],
)
def test_titles_are_not_taken_for_another_format(titles):
    assert punched("\n".join(titles)).titles == titles


def test_a_deck_is_known_though_some_cards_are_wrong():
    lines = [card("SALT", "1", 1, "2"), card("TIN", "2", 1, "X"), "ASTRAY"]
    assert sorted(punched("\n".join(lines)).lines) == sorted(lines)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "source is empty"),
        (b" \n\n", "no record that can be punched"),
        (b"title,year\n", "no record that can be punched"),
        (b"PK\x03\x04 sheet", "a ZIP archive or an office file"),
        (b"%PDF-1.4", "is a PDF"),
        (b'<?xml version="1.0"?>\n<collection/>', "is XML or HTML"),
        (b'[{"price": "Salt"}]', "is JSON"),
        (bytes(range(256)) * 8, "neither text nor ISO 2709"),
        (bytes(500), "neither text nor ISO 2709"),
        (card("SALT", "1", 1, "2").ljust(80).encode("cp037"), "holds EBCDIC records"),
        (gzip.compress(b"Salt\n" * 99)[:-9], "a damaged gzip file"),
        ("Соль и олово\nПорты\n".encode("cp1251"), "--encoding cp1251"),
        ("Małe złoża miedzi na Śląsku\n".encode("cp1250"), "--encoding cp1250"),
        ("Economía y población\n".encode("gbk"), "nor in a Western code page"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_file_is_refused_with_its_cause(content, reason):
    deck = punched(content)
    assert (deck.status, deck.output) == (12, b"")
    assert reason in deck.messages


def test_the_format_and_the_encoding_can_be_given():
    assert punched("Соль\n".encode("cp1251"), "--encoding", "cp1251").titles == ["Sol'"]
    assert punched("title,year\n", "--from", "titles").titles == ["title,year"]


def test_a_line_in_another_encoding_is_repaired_with_a_warning():
    deck = punched("Año uno\n".encode() + "Año dos\n".encode("cp1252"))
    assert deck.titles == ["Año uno", "Año dos"]
    assert "source:2: warning: some bytes are not in the encoding" in deck.messages


def test_a_gzip_file_that_expands_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(source, "FREE_EXPANSION", 1 << 20)
    deck = punched(gzip.compress(b"a" * (3 << 20)))
    assert (deck.status, deck.output) == (12, b"")
    assert "expands to over 200 times its size" in deck.messages


@pytest.mark.parametrize("format", SAMPLES)
@given(at=st.integers(0, 60), removed=st.integers(0, 4), inserted=st.binary(max_size=4))
def test_damage_ends_in_cards_or_in_a_message(format, at, removed, inserted):
    sample = SAMPLES[format] * 2
    deck = punched(sample[:at] + inserted + sample[at + removed :])
    assert bool(deck.output) == (deck.status in (0, 8))
    assert "source" in deck.messages


def test_one_odd_sign_does_not_put_a_file_outside_the_western_code_pages():
    titles = ["Li´s salt", "Paz´s tin", "10 m² or ½ acre"]
    assert punched("\n".join(titles).encode("cp1252")).titles == titles


def test_a_no_break_space_does_not_move_a_card_to_another_document():
    lines = [card("LI B", "1", 1, "1"), card("SALT FLATS", "1", 1, "2")]
    assert punched(lines[0].replace(" ", "\xa0") + "\n" + lines[1]).lines == lines


def test_every_line_of_a_deck_that_cannot_be_a_card_is_named_in_one_run():
    good = card("SALT", "1", 1, "2")
    deck = punched("\n".join([good, "A\tB", good, good + "TOO LONG", good]))
    assert (deck.status, deck.output) == (12, b"")
    assert "source:2: a tab has no column" in deck.messages
    assert "source:4: text goes past column 80" in deck.messages
    assert "source has 2 lines that cannot be punched" in deck.messages


@pytest.mark.parametrize("encoding", ["utf-16", "utf-32-be", "cp037", "shift-jis"])
@pytest.mark.parametrize("format", table.NAMES)
def test_a_wrong_format_or_encoding_ends_in_cards_or_in_a_message(format, encoding):
    for sample in [*SAMPLES.values(), iso_record([(24, b"Tin")], "0000000", b"#", b"#")]:
        deck = punched(sample, "--from", format, "--encoding", encoding)
        assert bool(deck.output) == (deck.status in (0, 8))
        assert deck.status == 0 or "source" in deck.messages


def test_the_advice_for_a_file_of_raw_cards_works():
    raw = saved(card("SALT", "1", 1, "2").ljust(80).encode("cp037"), "raw")
    for words in (["punch", raw], ["ds", "import", raw, "RAW"]):
        assert "--binary --lrecl 80" in command(*words).messages
    command("ds", "import", raw, "RAW", "--binary", "--lrecl", "80")
    assert command("punch", "RAW").titles == ["SALT"]
