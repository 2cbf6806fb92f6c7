import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.errors import Kwic360Error, Line
from kwic360.library.base import NO_BASE, built_in, built_in_names
from kwic360.library.record import Record
from kwic360.library.worksheet import base_line, text_of, worksheets
from tests.library.strategies import RECORDS


def sheets(text):
    return list(worksheets(Line("f", n, line) for n, line in enumerate(text.split("\n"), 1)))


def test_the_example_of_the_manual():
    [sheet] = sheets(
        "BASE carisplan\n* A remark.\nRECORD 00412\n02 = L\n19 = Caribbean dependence on the\n"
        "     United States economy\n\ndate = 19790000\n87 = JM TT\n67 = a&#x0A;b&#x20;"
    )
    assert sheet.base.name == "carisplan"
    assert sheet.record == Record(
        "00412",
        [
            ("2", "L"),
            ("19", "Caribbean dependence on the United States economy"),
            ("33", "19790000"),
            ("87", "JM"),
            ("87", "TT"),
            ("67", "a\nb "),
        ],
    )
    assert [line.number for line in sheet.lines] == [4, 5, 8, 9, 9, 10]


def test_with_no_record_lines_an_empty_line_parts_the_documents():
    first, second = sheets("Title=Salt\nauthor = Li, Bo\n\n\nTITLE = Tin\nDATE = 1990")
    assert first.fields == [("TITL", "Salt"), ("AUTH", "Li, Bo")]
    assert second.fields == [("TITL", "Tin"), ("YEAR", "1990")]


@given(st.lists(RECORDS, max_size=3), st.sampled_from([NO_BASE.name, *built_in_names()]))
def test_any_records_come_back_from_their_worksheets(records, name):
    base = built_in(name)
    text = base_line(base) + "".join(text_of(record, base) for record in records)
    # Editors and job steps compose accents, and drop the blanks that end a line.
    lines = unicodedata.normalize("NFC", text.encode().decode()).splitlines()
    read = sheets("\n".join(line.rstrip() for line in lines))
    assert [(sheet.record, sheet.faults) for sheet in read] == [(each, []) for each in records]


@given(st.lists(st.sampled_from(["word", " ", "  ", "*", "x" * 90]), max_size=60).map("".join))
def test_a_long_field_is_folded_and_comes_back(text):
    record = Record("1", [("72", text)])
    assert [sheet.record for sheet in sheets(text_of(record, NO_BASE))] == [record]


def test_every_fault_is_found_with_its_line_and_its_mend():
    text = "RECORD a-reference-too-long\ntitel = Salt\nauthor: Li\n12345 = x\ntitle = A\ntitle = B"
    [sheet] = sheets(text)
    assert [fault.place.line.number for fault in sheet.faults] == [1, 2, 3, 4, 6]
    mends = ["Shorten it", "Did you mean title?", "Write = for the colon", "at most 9999", "RECORD"]
    for fault, mend in zip(sheet.faults, mends, strict=True):
        assert mend in fault.reason


def test_a_line_of_copy_says_what_can_carry_it_out():
    [sheet] = sheets("RECORD 2\ntitle = Salt\nCOPY 1 author")
    assert "Only ENTRY, MODIFY" in sheet.faults[0].reason


def test_an_unknown_base_gets_the_nearest():
    with pytest.raises(
        Kwic360Error, match=r"f:1: there is no base 'docpol'. Did you mean docpal\?"
    ):
        sheets("BASE docpol\nRECORD 1")


@given(st.lists(st.text() | st.sampled_from(["RECORD", "RECORD 1", " x", "1 = ", "{A} = b"])))
def test_any_text_gives_records_or_located_faults(lines):
    faults = [fault for sheet in sheets("\n".join(lines)) for fault in sheet.faults]
    assert all(fault.place.line.file == "f" for fault in faults)
