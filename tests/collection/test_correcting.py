"""``collection edit`` and ``collection apply``."""

import csv
import io
from pathlib import Path

import pytest

from tests.collection.keeping import FISH, RAIN, SALT, add, counts, editor, items, keep, ris, titles
from tests.commands import command, saved
from tests.storage.support import contents

CDS = "BASE cds\nRECORD c1\n24 = Old maps of Peru\n70 = Ortiz, Ana\n50 = Ill.\n"


@pytest.fixture(autouse=True)
def collection(own_directory):
    add(SALT | {"N1": "A note.", "SN": "0306406152"}, RAIN, FISH | {"ID": "a-key-of-some-length"})
    keep("add", saved(CDS))


def exported(ending):
    path = Path(f"all.{ending}")
    assert command("export", "LIB", "-o", path).status == 0
    return path


def sheet(change, columns=None):
    """As a spreadsheet saves it, with no leading zeros."""
    rows = list(csv.DictReader(io.StringIO(exported("csv").read_text("utf-8-sig"))))
    rows = {row["Reference"].lstrip("0"): row for row in rows}
    for reference, row in rows.items():
        row.update(Reference=reference, ISBN=row["ISBN"].lstrip("0"))
    change(rows)
    text = io.StringIO()
    writer = csv.DictWriter(text, columns or list(rows["1"]), extrasaction="ignore")
    writer.writeheader()
    writer.writerows(rows.values())
    return saved(text.getvalue(), "sheet.csv")


def refused(outcome, before):
    assert (outcome.status, contents()) == (12, before)
    return outcome.messages


def test_an_edit_changes_what_was_typed_and_no_more(monkeypatch):
    editor(monkeypatch, "high Andes", "high Ändes", "Old maps", "New maps")
    outcome = keep("edit", "2", "c1", "a-key-of-some-length")
    assert counts(outcome) == (0, 2, 1, 0)
    assert "Old maps of Peru -> New maps of Peru" in outcome.output.decode()
    assert titles("--new") == {"c1": "New maps of Peru", "00002": RAIN["TI"][:-5] + "Ändes"}
    assert not list(Path().glob("*.wks"))


@pytest.mark.parametrize(
    ("wrong", "right", "message"),
    [
        ("titel = Snow", "title = Snow", "Did you mean title?"),
        ("RECORD 00001\ntitle = Snow", "title = Snow", "00001 was not opened"),
    ],
)
def test_the_typing_is_kept_when_the_check_fails(monkeypatch, wrong, right, message):
    before = contents()
    editor(monkeypatch, "title = Rainfall", wrong)
    messages = refused(keep("edit", "2"), before)
    assert "lib-edit-1.wks:" in messages
    assert message in messages and "collection apply LIB lib-edit-1.wks" in messages
    kept = Path("lib-edit-1.wks")
    kept.write_text(kept.read_text().replace(wrong, right))
    assert counts(keep("apply", kept)) == (0, 1, 0, 0)
    assert titles()["00002"].startswith("Snow and erosion")


def test_the_next_export_neither_doubles_a_corrected_document_nor_hides_a_withdrawn_one():
    keep("apply", saved("MODIFY 2\nREP title = Quite another title\n\nDELETE 1\n"))
    outcome = keep("add", ris(RAIN, SALT | {"SN": "0306406152", "KW": "Salt"}))
    assert counts(outcome) == (1, 0, 1, 0)
    assert titles()["00002"] == "Quite another title"
    assert "this was 00001, which was withdrawn" in outcome.messages


def test_another_issue_is_not_taken_for_the_former_self_of_a_corrected_document():
    report = {"TI": "Report on the harvest", "AU": "Li, X.", "PY": "2020"}
    add(report | {"IS": "1"})
    keep("apply", saved("MODIFY 4\nREP title = Report on the harvests\n"))
    assert add(report | {"IS": "2"}) == (1, 0, 0, 0)


def test_a_document_that_was_rewritten_as_another_can_be_added_again(monkeypatch):
    editor(monkeypatch, RAIN["TI"], "Bees", "Quispe, Rosa", "Li, X.")
    keep("edit", "2")
    assert add(RAIN) == (1, 0, 0, 0)


def test_an_editor_that_does_not_wait_is_pointed_out(monkeypatch):
    editor(monkeypatch)
    assert "Nothing was typed" in keep("edit", "2").messages


def test_an_editor_that_fails_or_is_missing_changes_nothing(monkeypatch):
    before = contents()
    editor(monkeypatch, "Rainfall", "Snow", then="sys.exit(1)")
    assert "Your typing is in" in refused(keep("edit", "2"), before)
    monkeypatch.setenv("EDITOR", "no-such-editor")
    assert "Set EDITOR" in refused(keep("edit", "2"), before)
    monkeypatch.delenv("EDITOR")
    monkeypatch.delenv("VISUAL", raising=False)
    monkeypatch.setattr("os.isatty", lambda _: False)
    assert "there is no terminal" in refused(keep("edit", "2"), before)


def test_an_edit_does_not_overwrite_a_change_made_while_the_editor_was_open(monkeypatch):
    words = ["collection", "add", "LIB", ris(RAIN | {"VL": "4"})]
    editor(monkeypatch, "Rainfall", "Snow", then=f"from kwic360.cli import main; main({words})")
    assert "00002 was changed meanwhile" in keep("edit", "2").messages
    assert titles()["00002"] == RAIN["TI"]


@pytest.mark.parametrize("ending", ["csv", "ris", "bib", "json", "wks", "mrc", "xml"])
def test_an_export_changes_only_what_was_corrected_in_it(ending):
    path = exported(ending)
    assert counts(keep("apply", path)) == (0, 0, 4, 0)
    path.write_bytes(path.read_bytes().replace(b"anchovy", b"sardine").replace(b"Peru", b"Cuba"))
    assert counts(keep("apply", path)) == (0, 2, 2, 0)
    assert titles("--new") == {
        "c1": "Old maps of Cuba",
        "00003": "The sardine fishery after its collapse",
    }
    assert "50 = Ill." in exported("wks").read_text("utf-8")


def test_a_spreadsheets_2_is_00002_and_an_empty_cell_empties_its_field():
    def change(rows):
        rows["2"]["Title"] = "Quite another title"
        rows["1"]["Notes"] = rows["c1"]["Authors"] = ""

    assert counts(keep("apply", sheet(change))) == (0, 3, 1, 0)
    assert titles()["00002"] == "Quite another title"
    by_id = {item["id"]: item for item in items()}
    assert "note" not in by_id["00001"] and "author" not in by_id["c1"]


@pytest.mark.parametrize(
    "cells",
    [
        {"Volume": "12.0", "Pages": "01-Dec", "Date": "43526", "ISBN": "9.78031E+12"},
        {"Volume": "#N/A", "Pages": "12/01/2026", "Authors": "#REF!", "Title": "#NAME?"},
        {"Volume": "NaN", "ISBN": "9,780,306,406,157"},
        {"Volume": "１２", "ISBN": "9 780 306 406 157"},
        {"Pages": "Jan-13", "ISSN": "1.23457E+07"},
    ],
)
def test_what_a_spreadsheet_spoils_by_itself_is_no_correction(cells):
    add(RAIN | {"VL": "12", "SP": "1", "EP": "12"})
    keep("apply", saved("MODIFY 2\nREP date = 2019-03-02\nADD isbn = 9780306406157\n"))
    assert counts(keep("apply", sheet(lambda rows: rows["2"].update(cells)))) == (0, 0, 4, 0)


@pytest.mark.parametrize("name", ["?o?, Jan", "\ufffdo\ufffd, Jan", "Å\x81oÅ›, Jan"])
def test_letters_that_a_code_page_spoilt_are_not_taken_and_the_rest_is(name):
    outcome = keep("apply", sheet(lambda rows: rows["3"].update(Authors=name, Volume="4")))
    assert "not taken: the authors of 1 document (00003)" in outcome.messages
    [fish] = [item for item in items() if item["title"] == FISH["TI"]]
    assert (fish["author"][0]["family"], fish["volume"]) == ("Łoś", "4")


@pytest.mark.parametrize("column", ["Title", "Authors", "Year"])
def test_a_column_that_was_sorted_by_itself_is_refused(column):
    def change(rows):
        cells = [rows[reference][column] for reference in "231"]
        for reference, cell in zip("123", cells, strict=True):
            rows[reference][column] = cell

    file, before = sheet(change), contents()
    assert f"each other's {column.lower()}" in refused(keep("apply", file), before)


@pytest.mark.parametrize(
    ("cells", "message"), [({"Title": ""}, "has no title"), ({"DOI": "none"}, "is not a DOI")]
)
def test_a_sheet_is_checked_as_an_edit_is(cells, message):
    file, before = sheet(lambda rows: rows["2"].update(cells)), contents()
    assert message in refused(keep("apply", file), before)


def test_an_old_export_is_warned_of():
    old = exported("csv")
    keep("apply", saved("MODIFY 2\nADD volume = 4\n"))
    messages = keep("apply", old).messages
    assert "empties the volume of 1 document (00002)" in messages
    assert "takes back an earlier change to 1 document (00002)" in messages


def test_an_export_that_has_unimarc_beside_marc_21_corrects_nothing(shared):
    keep("add", shared / "data/more/unimarc-bnr.mrc", shared / "data/more/marc.mrk")
    assert counts(keep("apply", exported("mrc"))) == (0, 0, 24, 0)


def test_columns_that_were_left_out_erase_nothing():
    before = items()
    file = sheet(lambda rows: rows["2"].update(Title="Snow"), ["Reference", "Title"])
    assert counts(keep("apply", file)) == (0, 1, 3, 0)
    assert items() == [
        item | {"title": "Snow"} if item["id"] == "00002" else item for item in before
    ]


@pytest.mark.parametrize(
    ("reference", "message"),
    [("9", "no document '9'"), ("1", "corrects 00001 too"), ("", "has no reference")],
)
def test_one_wrong_row_stops_them_all(reference, message):
    def change(rows):
        rows["1"]["Title"] = "Salt flats"
        rows["2"]["Reference"] = reference

    file, before = sheet(change), contents()
    assert message in refused(keep("apply", file), before)


def test_another_paper_under_the_same_key_is_no_correction():
    before = contents()
    for file in (ris(RAIN | {"ID": "00001"}), saved("RECORD 1\ntitle = Bees\nauthor = Li, X.\n")):
        assert "seems to be another document" in refused(keep("apply", file), before)


def test_transactions_are_applied_together_and_logged():
    typed = "MODIFY 2\nCHA title = high => low\n\nDELETE 3\n\nRECORD\ntitle = Bees\nCOPY 1 author\n"
    file = saved(typed + "\nBASE cds\nRECORD c2\n24 = Ants\n70 = Li, X.\n")
    before = contents()
    assert counts(keep("apply", file, "--dry-run")) == (2, 1, 0, 1)
    assert contents() == before
    assert counts(keep("apply", file)) == (2, 1, 0, 1)
    assert titles("--new") == {
        "c2": "Ants",
        "00002": RAIN["TI"].replace("high", "low"),
        "00004": "Bees",
    }
    assert command("punch", "LIB").documents["00004"]["1"] == ["Smith, Ann"]
    search = saved("MODIFY WHERE TITLE = BEES\nADD keyword = Insects\n")
    assert counts(keep("apply", search)) == (0, 1, 0, 0)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("DELETE 1\nMODIFY 7\nREP title = X\n", "source:2"),
        ("DELETE 1\nRECORD 3\ntitle = X\n", "3 has been given before"),
        ("DELETE 1\nRECORD 1\ntitle = Bees\nauthor = Li, X.\n", "another document"),
    ],
)
def test_a_wrong_transaction_is_named_in_the_users_file(typed, message):
    keep("withdraw", "3")
    before = contents()
    assert message in refused(keep("apply", saved(typed)), before)


def test_worksheets_may_bring_new_documents():
    file = saved("title = Bees of the world\nauthor = Li, X.\n\ntitle = Ants\nauthor = Wu, Y.\n")
    assert counts(keep("apply", file)) == (2, 0, 0, 0)
    assert counts(keep("apply", file)) == (0, 0, 2, 0)
