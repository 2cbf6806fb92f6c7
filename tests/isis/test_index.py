from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.records import ebcdic
from kwic360.records.filing import filed, identity
from tests.isis.listing import errors, job, record, written

BOOKS = [
    record("1", v70="Paz, O.|Álvarez, S.", v24="The 50% rule", v26="^aLima^c1974", v69="<a><b>"),
    record("2", v70="paz, o.|Paz,  O.", v24="Rain of stones", v26="^c1980", v69="<b>"),
    record("3", v24="Anonymous"),
]


def keys(statements, records=BOOKS, **options):
    assert not errors(job(records, statements, **options))
    return [
        " ".join([each.reference, *(text for tag, text in each.fields if tag.startswith("KEY"))])
        for each in written()
    ]


def test_an_entry_is_its_whole_record_with_its_key_and_the_totals_account_for_all():
    [step] = job(BOOKS, "KEY=AUTHOR,LENGTH=30\nFIELD=70\nEND").steps
    assert [each.fields for each in written()] == [
        (*BOOKS[0].fields, ("KEY1", "Álvarez, S.")),
        (*BOOKS[0].fields, ("KEY1", "Paz, O.")),
        (*BOOKS[1].fields, ("KEY1", "paz, o.")),
    ]
    assert (step.code, *list(step.totals.values())[:5]) == (0, 3, 1, 0, 3, 2)


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("key=V70,length=3,descending,absent='?'", ["1 Paz", "2 paz", "1 Álv", "3 ?"]),
        ("KEY=69,TECHNIQUE=2\nKEY=26^c,DESCENDING", ["1 a 1974", "2 b 1980", "1 b 1974"]),
        ("KEY=69,TECHNIQUE=2\nKEY=26^a", ["1 a Lima", "2 b ", "1 b Lima"]),
        ("KEY=X,FIELD=(26^a,26^c)", ["1 1974", "2 1980", "1 Lima"]),
        ("KEY=26", ["2 1980", "1 Lima, 1974"]),
        ("KEY=REF,DESCENDING", ["3 3", "2 2", "1 1"]),
        ("KEY=X,FORMAT=if mfn=1\n* remark\n  then v24 fi", ["1 The 50% rule"]),
        ("KEY=X,FORMAT=(v70.1|%|)", ["1 Á", "1 P", "2 p"]),
        ("KEY=X,TECHNIQUE=6,FORMAT='/s=/',v69", ["1 s=a", "1 s=b", "2 s=b"]),
        ("KEY=70,LENGTH=1\nKEY=X,FORMAT=v{KEY1},v{REF}", ["1 Á Á1", "1 P P1", "2 p p2"]),
    ],
)
def test_keys_come_from_fields_and_formats(statements, expected):
    assert keys(statements) == expected


def test_words_pass_a_stop_list_and_fields_go_by_name():
    made = keys("KEY=title,TECHNIQUE=4", parm="BASE=CDS", more="//STOPFIL DD *\nof the\n")
    assert made == ["3 Anonymous", "2 Rain", "1 rule", "2 stones"]


def test_a_field_select_table_gives_keys():
    assert keys("KEY=X,FST", more="//FST DD *\n1 5 '/P=/',v26^a\n") == ["1 P=LIMA"]


def test_copy_names_the_fields_that_entries_carry():
    job(BOOKS[1:2], "KEY=69\nCOPY=24")
    assert written()[0].fields == (("24", "Rain of stones"), ("KEY1", "b"))


@pytest.mark.parametrize(
    ("order", "option"),
    [
        ("10|9|Æsop|afar|Łódź|New-age|new York|Newark|O'Brien|Ocampo|Άλφα|βήτα|ёж|Жук|中", ""),
        ("-10|-1.5|-1|0|2|2.25|2.5|9|010|12-9|12-10|12a|v. 2|v. 11", ",NUMERIC"),
    ],
)
def test_keys_file_word_by_word(order, option):
    names = order.split("|")
    shuffled = [record("1", v1="|".join(names[1::2] + names[::-2] + names))]
    assert keys(f"KEY=1{option}", shuffled) == [f"1 {name}" for name in names]
    assert keys(f"KEY=1{option},DESCENDING", shuffled) == [f"1 {name}" for name in names[::-1]]


@given(st.lists(st.decimals(-999, 999, places=2).map(str)))
def test_numbers_file_as_their_values(numbers):
    in_order = sorted(numbers, key=lambda text: filed(identity(text), numeric=True))
    assert list(map(Decimal, in_order)) == sorted(map(Decimal, numbers))


def test_a_record_with_too_many_entries_is_named_and_the_rest_are_indexed():
    result = job(
        [record("BIG", v1="|".join(map(str, range(101)))), *BOOKS], "KEY=1,ABSENT=x\nKEY=1"
    )
    assert "record BIG makes over 10,000 entries" in errors(result)
    assert (result.steps[0].code, len(written())) == (8, 3)


def test_a_key_that_no_record_has_is_a_warning():
    assert job(BOOKS, "KEY=99").steps[0].code == 4


@pytest.mark.parametrize(
    ("statements", "message"),
    [
        ("", "INDEX needs a key"),
        ("FIELD=70", "INDEX.txt:1: expected KEY= before FIELD"),
        ("KEY=70\nLENGHT=3", "INDEX.txt:2: expected a control word here. Did you mean LENGTH?"),
        ("KEY=70,LENGTH=0", "from 1 to 9999 after LENGTH=.\n  KEY=70,LENGTH=0\n                ^"),
        ("KEY=X,FIELD=70,71", "parentheses"),
        ("KEY=X FIELD=70", "expected a comma before FIELD"),
        ("KEY=X,FORMAT=v70,LENGTH=9", "rest of its line. Put LENGTH on the next."),
        ("KEY=70\nBASE=CDS", "BASE belongs in the PARM"),
        ("KEY=titel", "Did you mean title?"),
        ("KEY=1\n" * 5, "INDEX.txt:5: INDEX takes at most 4 keys"),
        ("KEY=X,FORMAT=v1\n\n v2)", "INDEX.txt:3: this ) has no ("),
        ("KEY=X,FORMAT=f(l(v1))", "Add //FST DD"),
        ("KEY=X,FORMAT=@a", "Add //FORMATS DD"),
        ("KEY=1\nEND\nKEY=2", "nothing after END"),
    ],
)
def test_a_check_finds_a_wrong_statement(statements, message):
    assert message in errors(job(BOOKS, statements, check=True))
    assert not Path("out.bin").exists()


def test_enye_is_a_letter_of_its_own_after_n_as_in_the_other_indexes():
    names = ["Peo", "Peña", "Penz", "PEN\u0303A", "Pena", "Oca", "Ñandú", "Nzérékoré"]
    keys = sorted({identity(name) for name in names}, key=filed)
    assert keys == ["NZEREKORE", "ÑANDU", "OCA", "PENA", "PENZ", "PEÑA", "PEO"]
    assert keys == sorted(keys, key=lambda key: ebcdic.encode(key).translate(ebcdic.FILING))


@pytest.mark.parametrize("value", ["'No, one'", '"No, one"', "‘No, one’", "“No, one”"])
def test_a_value_may_be_in_any_quotes(value):
    job([record("1", v24="Rain")], f"KEY=70,ABSENT={value}")
    assert written()[0].first("KEY1") == "No, one"


def test_a_sequence_number_is_no_part_of_a_statement_nor_is_a_word_in_a_literal():
    cards = ["KEY=X,LENGTH=12", "FORMAT=v24,", " ',FST,' /* ,KEY, */", "FORMAT=',FST,' /* ,KEY, */"]
    job([record("1", v24="Rain")], "".join(f"{c:72}{n:08}\n" for n, c in enumerate(cards[:3])))
    assert written()[0].first("KEY1") == "Rain,FST,"
    assert not errors(job([record("1", v24="Rain")], f"KEY=X,{cards[3]}"))
