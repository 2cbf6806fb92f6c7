import csv
import io
from pathlib import Path

import pymarc
import pytest
import rispy
from hypothesis import given
from hypothesis import strategies as st

from tests.commands import card, command, punched, saved

FORMATS = ["ris", "csv", "marc", "isis"]
DECK = [
    card("1971 E-12", "00001", 1, "0"),
    card("doi:10.1000/x1", "00001", 2, "0"),
    card("Núñez, Ana", "00001", 1, "1"),
    card("Li; Bo", "00001", 2, "1"),
    card("A title about <i>salt</i> &amp; tin that takes up more than", "00001", 1, "2"),
    card("one card.=", "00001", 2, "2"),
    card("Lima, 1971. 1999 p.", "00001", 1, "3"),
    card("*SALT", "00001", 1, "4"),
    card("^aTIN #4", "00001", 2, "4"),
    card("/SALT/ - A SURVEY.", "00001", 1, "5"),
    card("ESP", "00001", 1, "9"),
]
TITLE = "A title about <i>salt</i> &amp; tin that takes up more than one card.="


def exported(lines, format):
    return command("export", saved("\n".join(lines), "deck"), "--format", format)


def test_rispy_reads_the_ris():
    [entry] = rispy.loads(exported(DECK, "ris").output.decode())
    assert (entry["id"], entry["title"], entry["year"]) == ("00001", TITLE, "1971")
    assert (entry["authors"], entry["doi"]) == (["Núñez, Ana", "Li; Bo"], "10.1000/x1")
    assert entry["keywords"] == ["*SALT", "^aTIN #4"]


def test_pymarc_reads_the_standard_iso_2709():
    [record] = pymarc.MARCReader(exported(DECK, "marc").output)
    assert (record["001"].data, record.title, record.pubyear) == ("00001", TITLE, "1971")
    assert (record["100"]["a"], record["700"]["a"]) == ("Núñez, Ana", "Li; Bo")
    assert [field["a"] for field in record.get_fields("653")] == ["*SALT", "^aTIN #4"]
    assert (len(record["008"].data), record["008"].data[7:11]) == (40, "1971")


def test_the_isis_dialect_has_lines_of_80_and_ends_fields_with_a_number_sign():
    *lines, last = exported(DECK, "isis").output.splitlines()
    record = b"".join([*lines, last])
    assert {len(line) for line in lines} == {80}
    assert int(record[:5]) == len(record)
    assert record.endswith(b"##")
    assert "#Núñez, Ana#".encode("cp1252") in record


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "'=1", "''-1"])
def test_no_cell_is_a_formula_and_each_comes_back(text):
    lines = [card(text, text, 1, card_class) for card_class in "0123459"]
    output = exported(lines, "csv").output
    _, row = csv.reader(io.StringIO(output.decode("utf-8-sig")))
    assert [cell for cell in row if cell] == ["'" + text] * 8
    assert punched(output).lines == lines


@pytest.mark.parametrize("text", ["a;=1+1;b", "a;'-1", 'a;"@b'])
def test_no_cell_is_a_formula_where_a_spreadsheet_divides_at_semicolons(text):
    lines = [card(text, "1", 1, card_class) for card_class in "24"]
    output = exported(lines, "csv").output
    cells = output.decode().split(";")
    assert [cell for cell in cells if cell.lstrip('"').startswith(tuple("=+-@"))] == []
    assert punched(output).lines == lines


@pytest.mark.parametrize("format", FORMATS)
def test_every_class_of_a_deck_comes_back(format):
    others = [card(f"  CLASS  {sign}; KEPT", "00001", 1, sign) for sign in "678&-;*="]
    lines = [*DECK, *others, card("", "00001", 2, "&")]
    assert sorted(punched(exported(lines, format).output).lines) == sorted(lines)


@pytest.mark.parametrize("format", FORMATS)
def test_names_and_descriptors_that_share_a_card_come_back_on_their_own(format):
    lines = [
        card(f"{'LI B  ED.':20}{'PAZ A':20}SOL R", "1", 1, "1"),
        card("SALT  TIN MINES", "1", 1, "4"),
        card("/ZINC//LOW INCOME/ AND /PORT/S", "1", 2, "4"),
    ]
    assert punched(exported(lines, format).output).only == {
        "1": ["LI B", "PAZ A", "SOL R", "  ED."],
        "4": ["SALT", "TIN MINES", "ZINC", "LOW INCOME", "PORT"],
    }


WORD = st.text("aZ9ñÃ©;,\"'=-#^<>&/|$", min_size=1, max_size=9) | st.sampled_from(
    ["x" * 59, "y" * 60, "http://" + "z" * 70, "1999", "ER", "doi:1", "ISBN"]
)
TEXT = st.lists(WORD, min_size=1, max_size=12).map(" ".join)
TAG = st.sampled_from(["ID", "AU", "TI", "PB", "PY", "KW", "AB", "N1", "CN", "UR"])


def test_a_deck_is_known_by_its_blanks_though_words_fill_its_references():
    lines = [card("Li, Bo", "LC 1971 0042", 1, "1")]
    assert punched("\n".join(lines)).lines == lines


@pytest.mark.parametrize("format", FORMATS)
@given(fields=st.lists(st.tuples(TAG, TEXT), max_size=8))
def test_whatever_is_punched_comes_back_card_for_card(format, fields):
    text = "".join(f"{tag}  - {text}\n" for tag, text in [("TY", "GEN"), *fields, ("ER", "")])
    deck = punched(text, "--from", "ris")
    assert punched(exported(deck.lines, format).output).lines == deck.lines


@pytest.mark.parametrize("card_class", "2359")
def test_a_text_too_long_for_one_marc_field_takes_several(card_class):
    lines = [card("ñ" * 29 + " " + "é" * 30, "1", n, card_class) for n in range(1, 100)]
    output = exported(lines, "marc").output
    assert None not in list(pymarc.MARCReader(output))
    assert punched(output).lines == lines


def test_a_document_too_long_for_iso_2709_is_left_out():
    lines = [card("é" * 60, "2", n, sign) for sign in "678&-*+=" for n in range(1, 100)]
    outcome = exported(DECK + lines, "marc")
    assert outcome.status == 8
    assert "deck (reference 2): the record is over ISO 2709's 99,999 bytes" in outcome.messages


def test_what_cannot_be_exported_is_reported():
    lines = [
        card("", "1", 1, "D"),
        card("SALT", "2", 2, "2") + "FREE",
        card("TIN", "3", 1, "X"),
        card("ZINC", "", 1, "2"),
    ]
    outcome = exported(lines, "ris")
    assert (outcome.status, punched(outcome.output).titles) == (8, ["SALT"])
    for message in (
        "(reference 2): warning: title card 01 is numbered '02'",
        "the card 'TIN' has the class 'X'",
        "the card 'ZINC' has no reference",
        "3 records read: 1 exported as RIS, 2 left out",
        "D cards, which are not exported: 1",
        "columns 76-80, which is not exported: 1",
    ):
        assert message in outcome.messages


@pytest.mark.parametrize(
    ("name", "format"), [("a.RIS", "ris"), ("a.csv", "csv"), ("a.mrc", "marc"), ("a.iso", "isis")]
)
def test_the_extension_names_the_format(name, format):
    expected = exported(DECK, format).output
    assert command("export", "deck", "-o", name).status == 0
    assert Path(name).read_bytes() == expected


def test_an_unsorted_deck_and_a_data_set_give_the_same_export():
    expected = exported(DECK, "ris").output
    assert exported(DECK[::-1], "ris").output == expected
    assert command("ds", "import", "deck", "MASTER").status == 0
    assert command("export", "MASTER", "--format", "ris").output == expected


def test_a_record_left_out_of_the_source_gives_status_8():
    assert command("export", saved("title,year\nA,1,2\nB,1990"), "-o", "a.ris").status == 8


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["a.ris", "-o", "a.xyz"], "say which format to write"),
        (["a.ris", "-o", "a.ris"], "is also an input"),
        (["absent.bib", "-o", "b.ris"], "there is no file absent.bib"),
    ],
)
def test_a_wrong_command_writes_nothing(words, reason):
    saved("Salt", "a.ris")
    outcome = command("export", *words)
    assert outcome.status == 12
    assert reason in outcome.messages
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"a.ris": "Salt"}


@pytest.mark.parametrize("format", FORMATS)
def test_the_documents_of_1972_come_back(shared, format):
    def words(deck):
        return {
            (reference, card_class): " ".join(texts).split()
            for reference, cards in deck.documents.items()
            for card_class, texts in cards.items()
        }

    path = shared / "clades1972" / "cards.txt"
    back = punched(command("export", path, "--format", format).output)
    assert words(back) == words(command("punch", path))


def test_a_column_added_to_an_exported_sheet_is_named_as_unused():
    header, row = exported(DECK, "csv").lines
    deck = punched(f"{header.strip()},Shelf\n{row.strip()},B7\n")
    assert deck.lines == DECK
    assert "columns not used (see --column): 'Shelf'" in deck.messages
