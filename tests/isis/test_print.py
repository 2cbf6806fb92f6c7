from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kwic360
from kwic360.errors import Line
from kwic360.isis.print_.columns import Columns, cells, fitted
from kwic360.isis.print_.plan import WORDS
from kwic360.isis.settings import settings_in
from kwic360.system.printer import Printer
from tests.commands import command
from tests.isis.listing import errors, job, pages, record, written

BOOKS = [
    record("1", v70="Paz|Ōe", v24="Rain in the high valleys of southern Peru", v26="1974"),
    record("2", v70="PAZ", v24="Snow", v26="1980"),
    record("3", v70="Paz", v24="Hail", v26="1980"),
]
BY_YEAR = "KEY=70\nKEY=26"


def listed(index, statements, records=BOOKS, parm="WIDTH=30", **options):
    return [
        line for page in pages(job(records, index, statements, parm, **options)) for line in page
    ]


def test_records_are_listed_by_the_rules_of_their_format():
    assert listed(None, "FORMAT=mfn(1),x1,v24(0,2)") == [
        *("1 Rain in the high valleys of", "  southern Peru", "2 Snow", "3 Hail")
    ]


def test_with_no_format_every_field_is_listed():
    assert listed(None, "", BOOKS[1:2]) == ["RECORD 2", "  70 = PAZ", "  24 = Snow", "  26 = 1980"]


def test_keys_are_headings_and_lines_can_hang():
    assert listed(BY_YEAR, "HEADING2='In ',v{KEY2}\nHANG=2\nFORMAT=v{REF},' ',v24") == [
        *("Ōe", "  In 1974", "    1 Rain in the high valleys", "      of southern Peru", ""),
        *("Paz", "  In 1974", "    1 Rain in the high valleys", "      of southern Peru"),
        *("  In 1980", "    2 Snow", "    3 Hail"),
    ]


def test_each_key_can_be_listed_once_with_its_count():
    assert listed("KEY=70", "COUNT") == [f"Ōe {'.' * 25} 1", f"Paz {'.' * 24} 3"]
    assert listed(BY_YEAR, "COUNT,HEADINGS=2,FORMAT=v{CNT},' in ',v{KEY2}")[-3:] == [
        *("Paz", "  1 in 1974", "  2 in 1980")
    ]


def test_entries_can_run_on_after_their_heading():
    assert listed("KEY=70", "RUNON=', '\nHEADING1=v{KEY1},':'") == ["Ōe: 1", "Paz: 1, 2, 3"]


def test_columns_line_up_in_any_script_and_the_last_page_is_even():
    records = [record(str(n), v1=text) for n, text in enumerate(["中文", "e\u0301", "b", "c", "d"])]
    assert listed(None, "FORMAT=v1", records, "WIDTH=56,COLUMNS=3") == [
        f"中文{'':16}b{'':19}d",
        f"e\u0301{'':19}c",
    ]


def test_no_heading_ends_a_column_and_one_that_goes_on_is_said_again():
    records = [record(f"{n:02}", v1="A" if n < 6 else "B") for n in range(14)]
    first, second, third = pages(job(records, "KEY=1", "CONTINUED,FORMAT=v{REF}", "PSIZE=10"))
    assert first == ["A", *(f"  0{n}" for n in range(6))]
    assert (second[0], second[-1], third) == ("B", "  12", ["B (continued)", "  13"])


def test_the_title_may_be_in_any_script():
    [step] = job(BOOKS, None, "TITLE=Каталог, 1").steps
    assert step.listings["SYSPRINT"].read_text("utf-8").startswith("Каталог, 1  ")


def test_outfile_hands_on_headings_and_unwrapped_text():
    statements = "FORMAT=v24/\nOUTPUT=97,FORMAT='12-',mfn(3)\nCOPY=26"
    result = job(BOOKS, "KEY=70", statements, "NOLIST,WIDTH=30")
    first, _, third, _ = written()
    assert dict(first.fields) == {
        "26": "1974",
        "KEY1": "Ōe",
        "HDG1": "Ōe",
        "97": "12-001",
        "TEXT": "Rain in the high valleys of southern Peru",
    }
    assert (third.reference, third.first("HDG1"), third.first("TEXT")) == ("2", "", "Snow")
    assert pages(result) == []


def test_formats_come_by_name_from_text_files():
    Path("all.txt").write_text("/* Ours. */\n[entry]\n@title,@Mark.pft\n[title]\nv24.4", "utf-8")
    Path("mark.pft").write_text("'†'", "utf-8")
    more = "//FORMATS DD PATH='all.txt'\n// DD PATH='mark.pft'\n"
    assert listed(None, "FORMAT=@entry", more=more) == ["Rain†", "Snow†", "Hail†"]
    assert listed(None, "", more="//FORMATS DD PATH='mark.pft'\n") == ["†"] * 3


def test_formats_come_by_name_from_a_library():
    first = (
        "//MAKE EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n"
        "//SYSUT2 DD DSN=LIB(YEAR),DISP=(NEW,CATLG)\n//SYSUT1 DD *\nv26\n"
    )
    options = {"first": first, "more": "//FORMATS DD DSN=LIB,DISP=SHR\n"}
    assert not errors(job(BOOKS, None, "FORMAT=@year", check=True, **options))
    assert listed(None, "FORMAT=@year", **options) == ["1974", "1980", "1980"]


def test_a_format_can_look_up_other_records():
    statements = "FORMAT=ref(l('1980'),v24),f(maxmfn,2,0)"
    assert listed(None, statements, more="//FST DD *\n1 0 v26\n") == ["Snow 4"] * 3


@pytest.mark.parametrize(
    ("statements", "parm", "message"),
    [
        ("FORMAT=v1,proc('d1')", "", "PRINT.txt:1: proc is refused"),
        ("COUNT,RUNON", "", "Remove COUNT or RUNON"),
        ("COUNT", "", "record 1 has no key"),
        ("HANG=1\nHANG=2", "", "PRINT.txt:2: HANG is given twice"),
        ("OUTPUT=97", "", "expected a FORMAT next"),
        ("", "COLUMNS=3,WIDTH=40", "Give a greater WIDTH"),
        ("FORMAT=f(1/0)", "", "PRINT.txt:1: in record 1, this divides by zero"),
    ],
)
def test_what_is_wrong_ends_the_step(statements, parm, message):
    result = job(BOOKS, None, statements, parm)
    assert message in errors(result)
    assert result.steps[0].code == 12


@given(st.text("ab 中\u0301\n\t"), st.integers(0, 30), st.integers(0, 20))
def test_fitting_loses_no_letter_and_keeps_to_the_width(text, indent, hang):
    lines = fitted(text, 16, indent, hang)
    assert "".join("".join(lines).split()) == "".join(text.split())
    assert all(cells(line) <= 16 for line in lines)


@given(st.lists(st.tuples(st.integers(1, 20), st.booleans())), st.integers(1, 3))
def test_columns_keep_every_line_in_order(blocks, count):
    paper, given_lines = [], []
    columns = Columns(Printer(paper.append, 8), count, 80, 8)
    for size, is_heading in blocks:
        lines = [str(len(given_lines) + n) for n in range(size)]
        columns.add(lines, heading=is_heading)
        given_lines += lines
    columns.finish()
    step, read = columns.width + 4, []
    for page in paper:
        rows = page.decode().lstrip("\f").splitlines()
        assert len(rows) <= 8
        read += [row[n * step :][:step].strip() for n in range(count) for row in rows]
    assert list(filter(None, read)) == given_lines


@given(st.lists(st.text() | st.lists(st.sampled_from([*WORDS, *"=,'( 1"])).map("".join)))
def test_any_statement_is_read_or_gets_its_line(texts):
    faults = []
    read = settings_in([Line("f", n, t) for n, t in enumerate(texts, 1)], WORDS, faults.append)
    assert all(fault.startswith("f:") for fault in faults)
    assert all(setting.word in WORDS for setting in read)


def test_counts_can_be_sorted_into_a_table_of_frequencies():
    job(BOOKS, "KEY=70", "COUNT")
    counts = listed("KEY=CNT,NUMERIC,DESCENDING", "HEADINGS=0,FORMAT=v{CNT},x1,v{HDG1}", written())
    assert counts == ["3 Paz", "1 Ōe"]


def test_the_sample_catalogue_has_each_author_once_in_two_columns():
    assert command("samples", ".").status == 0
    result = kwic360.submit("jcl/catalogue.jcl")
    assert {step.code for step in result.steps} == {0}
    rows = result.steps[2].listing("SYSPRINT").split("\f")[0].split("\n")[2:]
    lines = [row[start : start + 48].rstrip() for start in (0, 52) for row in rows]
    headings = [line for line in lines if line[:1].strip()]
    assert (len(headings), headings[0], headings) == (13, "BRIET, SUZANNE", sorted(set(headings)))
    assert lines[lines.index("LUHN, H.P.") + 1].startswith("  The automatic creation")
    assert pages(result)[0][0].split()[::3] == ["abstracting", "computers", "libraries"]


def test_a_heading_whose_references_run_on_into_a_new_column_is_said_again():
    records = [record(f"{n:012}", v1="A") for n in range(20)]
    first, second = pages(job(records, "KEY=1", "CONTINUED,RUNON", "PSIZE=10,WIDTH=30"))
    assert first[0] == f"A {0:012} {1:012}"
    assert second[:2] == ["A (continued)", f"    {16:012} {17:012}"]


def test_keys_and_formats_may_name_the_fields_of_the_citation():
    books = [record("1", v24="Snow", v26="^bIEP^c1980"), record("2", v24="Rain", v26="^c1974")]
    lines = listed("KEY=year", "FORMAT=v{title},x1,v{publisher}", books)
    assert lines == ["1974", "  Rain", "", "1980", "  Snow IEP"]


def test_a_body_is_a_heading_without_the_mark_that_says_it_is_one():
    books = [record("1", vTITL="Malaria", vAUTH="World Health Organization^kbody")]
    assert listed("KEY=author", "FORMAT=v{title}", books)[0] == "World Health Organization"


@pytest.mark.parametrize(
    ("statements", "said"),
    [("FORMAT=v245", "printed nothing"), ("FORMAT=v24\nHEADING1=v70", "Run INDEX first")],
)
def test_the_listing_says_why_entries_or_headings_are_missing(statements, said):
    assert said in job(BOOKS, None, statements).steps[-1].listing()
    assert said not in job(BOOKS, BY_YEAR, statements).steps[-1].listing()
