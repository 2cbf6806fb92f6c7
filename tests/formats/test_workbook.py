import csv
import datetime
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings

from kwic360.formats import workbook
from tests.commands import punched
from tests.formats.reading import assert_read_or_refused_by_name, exported, items, mutations

ROWS = [
    ["Title", "Authors", "Volume", "Date"],
    ["Salt\nflats", "Ana Núñez", 14, datetime.date(1987, 5, 2)],
    [1984, "Li B", 2.5, 1990],
]
AS_CSV = "Title,Authors,Volume,Date\nSalt flats,Ana Núñez,14,1987-05-02\n1984,Li B,2.5,1990\n"
# The same rows, as Excel 97 stores them.
XLS = (Path(__file__).parent / "rows.xls").read_bytes()


def xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def ods(rows, texts=None):
    def cell(value):
        if isinstance(value, str):
            lines = "".join(f"<text:p>{line}</text:p>" for line in value.split("\n"))
            return f'<table:table-cell office:value-type="string">{lines}</table:table-cell>'
        kind, name = ("date", "date-value") if hasattr(value, "day") else ("float", "value")
        start = f'<table:table-cell office:value-type="{kind}" office:{name}="{value}">'
        return f"{start}<text:p>{(texts or {}).get(value, '')}</text:p></table:table-cell>"

    table = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        spaces = " ".join(f'xmlns:{name}="{name}"' for name in ("table", "office", "text"))
        content = f'<table:table {spaces} table:name="Books">{table}</table:table>'
        archive.writestr("content.xml", content)
    return file.getvalue()


@pytest.mark.parametrize("content", [xlsx(Books=ROWS), ods(ROWS), XLS], ids=["xlsx", "ods", "xls"])
def test_a_workbook_is_known_by_its_content_and_read_as_it_is_shown(content):
    assert items(content) == items(AS_CSV)
    assert "source: sheet 'Books' of a workbook; 2 records." in punched(content).messages


def test_the_sheet_with_the_titles_is_taken_and_the_others_are_named():
    deck = punched(xlsx(About=[["Made in May"]], Empty=[], Books=ROWS, More=ROWS[:2]))
    assert deck.titles == ["Salt flats", "1984"]
    assert "source: sheet 'About' is not read" in deck.messages
    assert "source: warning: sheet 'More' is not read" in deck.messages
    assert "Empty" not in deck.messages


def test_rows_and_columns_are_numbered_as_the_spreadsheet_shows_them():
    deck = punched(
        xlsx(A=[[], [], [None, "Title", "Wer"], [None, "", "Li B"]]), "--column", "authors=3"
    )
    assert deck.only == {"1": ["Li, B."]}
    assert "source:4: warning: the record has no title" in deck.messages


def test_our_own_sheet_comes_back_from_a_workbook():
    text = "@article{averylongcitationkey, title={T}, pages={3--9}, date={1987-03}, volume=7}"
    header, row = csv.reader(io.StringIO(exported(text, "csv").output.decode("utf-8-sig")))
    typed = {
        "00001": 1,
        "3-9": datetime.date(2026, 3, 9),
        "1987-03": datetime.date(1987, 3, 1),
        "7": 7,
    }
    content = xlsx(Sheet1=[header, [typed.get(cell, cell) for cell in row]])
    assert (items(content), punched(content).lines) == (items(text), punched(text).lines)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (xlsx(A=[]), "a workbook with nothing in its sheets"),
        (xlsx(A=[["Werk", "Wer"]]), "sheet 'A' of source has no column of titles among 'Werk'"),
        (xlsx(A=ROWS)[:-99], "a damaged workbook"),
    ],
    ids=["empty", "no titles", "cut"],
)
def test_an_unusable_workbook_is_refused_with_its_cause(content, reason):
    deck = punched(content)
    assert (deck.status, reason in deck.messages) == (12, True)


def test_a_workbook_that_expands_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_EXPANDED", 1000)
    assert "expands to over 1,000 bytes" in punched(xlsx(A=ROWS)).messages


def test_a_stray_cell_in_the_far_corner_does_not_take_all_memory():
    book = openpyxl.load_workbook(io.BytesIO(xlsx(A=ROWS)))
    book["A"]["XFD1048576"] = "x"
    book.save(file := io.BytesIO())
    deck = punched(file.getvalue())
    assert (deck.status, "one stray cell far from the rest" in deck.messages) == (12, True)


@settings(max_examples=12)
@given(mutations(ods(ROWS)) | mutations(XLS) | mutations(xlsx(A=ROWS)))
def test_a_damaged_workbook_is_read_or_refused(content):
    assert_read_or_refused_by_name(punched(content))


MAY = datetime.date(1987, 5, 2)


@pytest.mark.parametrize(
    ("value", "format", "shown"),
    [
        (12, "00000", "00012"),
        (123456, "000", "123456"),
        (553.6, "0.00", "553.60"),
        (2.675, "0.00_ ;[Red]0.00", "2.68"),
        (280836, r"0000\-0000", "0028-0836"),
        (0.5, "0%", "50%"),
        (1987, "#,##0", "1987"),
        (MAY, "yyyy", "1987"),
        (MAY, "mmm-yy", "1987-05"),
        (MAY, '[$-C0A]mmmm "de" yyyy;@', "1987-05"),
        (MAY, "d-mmm", "2-May"),
        (MAY, "dd/mm/yy", "1987-05-02"),
    ],
)
def test_a_cell_of_excel_is_read_as_its_format_shows_it(value, format, shown):
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Books")
    sheet["AA3"], sheet["AB3"], sheet["AA4"], sheet["AB4"] = "Title", "Code", "Salt", value
    sheet["AA5"], sheet["AB5"] = "Tin", 7
    sheet["AB4"].number_format = format
    book.save(file := io.BytesIO())
    assert [item["call-number"] for item in items(file.getvalue())] == [shown, "7"]


@pytest.mark.parametrize(
    ("value", "text", "shown"),
    [
        (12, "00012", "00012"),
        (553.6, "553,60", "553.60"),
        (1987, "1.987", "1987"),
        (9780306406157, "9.78E+12", "9780306406157"),
        (MAY, "1987", "1987"),
        (MAY, "05/87", "1987-05"),
        (MAY, "02/05/87", "1987-05-02"),
    ],
)
def test_a_cell_of_libreoffice_is_read_as_its_text_shows_it(value, text, shown):
    rows = [["Title", "Code"], ["Tin", 7], ["Salt", value]]
    assert [item["call-number"] for item in items(ods(rows, {value: text}))] == ["7", shown]


def test_a_cell_that_is_merged_downwards_counts_in_each_row_that_has_something_of_its_own():
    book = openpyxl.Workbook()
    for row in [["Author", "Title"], ["Li B", "Salt"], [], [None, "Brine"], [None, "Sand"]]:
        book.active.append(row)
    book.active.merge_cells("A2:A4")
    book.active.merge_cells("B2:B3")
    book.save(file := io.BytesIO())
    assert items(file.getvalue()) == items("Author,Title\nLi B,Salt\nLi B,Brine\n,Sand\n")
