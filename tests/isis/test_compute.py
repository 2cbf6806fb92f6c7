"""COMPUTE, against examples worked by hand and against exact fractions."""

import datetime
import math
from fractions import Fraction
from itertools import groupby
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kwic360.errors import Line
from kwic360.isis.compute.expressions import Row
from kwic360.isis.compute.plan import plan_of
from kwic360.isis.compute.results import Result
from kwic360.isis.compute.values import NoResult
from kwic360.system.messages import Messages
from tests.isis.converting import punched, read
from tests.isis.listing import record
from tests.submitting import DATE, submit

LOANS = [
    record("1", v10="PAZ", v30="19790101", v40="1979/01/11"),
    record("2", v10="Paz", v30="19781231", v40="19790301"),
    record("3", v10="REY", v30="19790228", v40="03/03/79"),
]
FINES = """BREAK V10
COMPUTE LOANS = SUM 1
DECIMAL 0
IF V30 > 19781231
COMPUTE FINES = SUM (DATE(V40) - DATE(V30)) * 0.15
DECIMAL 2
"""


def compute(records, statements, parm="", **options):
    Path("sysin.txt").write_text(statements, encoding="utf-8")
    [step] = submit(
        f"//TEST JOB\n//SUMS EXEC PGM=COMPUTE{parm and f',PARM=({parm})'}\n//SYSPRINT DD SYSOUT=A\n"
        f"//NEWFILE DD PATH='{punched(records)}'\n//SYSIN DD PATH='sysin.txt'\n"
        "//OUTFILE DD PATH='out.bin',FILEDATA=BINARY,LRECL=80\n",
        **options,
    ).steps
    return step


def results(records, statements, parm=""):
    assert not compute(records, statements, parm).errors
    return [{tag: "|".join(t) for tag, t in each.by_tag().items()} for each in read("out.bin")]


def own(statements, **fields):
    return results([record("1", **fields)], statements)[0].get("Y010")


def test_fines_by_borrower():
    assert results(LOANS, FINES) == [
        {"Y010": "1", "Y020": "1.50"},
        {"Y010": "1", "Y011": "2", "Y021": "1.50"},
        {"Y010": "1", "Y020": "0.45", "Y011": "1", "Y021": "0.45", "Y019": "3", "Y029": "1.95"},
    ]


def test_the_table():
    lines = compute(LOANS, FINES).listing().split("\f")[0].splitlines()[2:]
    assert [line.split() for line in lines if line] == [
        ["REFERENCE", "LOANS", "FINES"],
        ["Y010", "Y020"],
        ["1", "1", "1.50"],
        ["2", "1"],
        ["*", "V10", "Paz", "2", "1.50"],
        ["3", "1", "0.45"],
        ["*", "V10", "REY", "1", "0.45"],
        ["TOTAL", "3", "1.95"],
    ]


def test_sixty_results_fit_the_paper_and_each_page_has_their_names():
    statements = "".join(f"COMPUTE R{n}X = SUM {n}\n" for n in range(1, 61))
    pages = compute(LOANS * 3, statements).listing().split("\f")[:-1]
    assert len(pages) > 1
    assert all("R60X" in page and len(page.splitlines()) <= 60 for page in pages)
    assert max(len(line) for page in pages for line in page.splitlines()) <= 132
    assert read("out.bin")[-1].first("Y609") == "540"
    assert "60 COMPUTEs" in compute(LOANS, statements + "COMPUTE MORE = 1").errors[0]


@pytest.mark.parametrize(
    ("text", "number", "lost"),
    [
        ("4+2", "42", 1),
        ("US$ 1,250.50", "1250.5", 1),
        ("-3.5", "-3.5", 0),
        ("3-", "3", 1),
        ("none", "0", 1),
        (".", "0", 1),
        ("1.2.3", "1.23", 1),
        ("-0", "0", 0),
        ("12345678901234567890123456789012", "12345678901234567890123456789012", 0),
    ],
)
def test_a_field_as_a_number(text, number, lost):
    step = compute([record("1", v1=text)], "COMPUTE A = V1\nCOMPUTE B = V1 * V1 * 0")
    assert read("out.bin")[0].first("Y010") == number
    assert step.totals["FIELDS THAT LOST CHARACTERS"] == lost


@pytest.mark.parametrize(
    ("expression", "result"),
    [
        ("0.1 + 0.2", "0.3"),
        ("10 - 2 - 3 * -(1 + 1) / 4", "9.5"),
        ("2 / 3", "0.6666666667"),
        ("2.5\nDECIMAL 0", "3"),
        ("-0.004\nDECIMAL 2", "0.00"),
        ("100 &\n* 2", "200"),
        (f"{'100 &':60}00000010\n{'* 2':72}00000020", "200"),
        ("TOTAL(V1) + SUM(V1) + V9", "18"),
        ("V1 * V2", "20|70"),
        ("AVG V1", "4.5"),
        ("max v3^b", "8"),
        ("DATE(V4) - DATE(V5)", "36524"),
        ("DATE(TODAY) - DATE(19720228)", "32"),
    ],
)
def test_within_a_record(expression, result):
    fields = {"v1": "2|7", "v2": "10", "v3": "^a9^b8", "v4": "31/12/49", "v5": "01/01/50"}
    assert own(f"COMPUTE A = {expression}", **fields) == result


def test_a_record_without_the_field_does_not_count_as_zero():
    records = [record("1", v1="4|8"), record("2", v2="1"), record("3", v1="3")]
    last = results(records, "COMPUTE A = AVG V1\nCOMPUTE B = MIN V1\nCOMPUTE C = MAX V9")[-1]
    assert last == {"Y010": "3", "Y020": "3", "Y019": "5", "Y029": "3"}


def test_a_major_break_closes_the_minor_and_only_the_last_break_counts():
    records = [
        record(str(n), v1=minor, v2=major) for n, (minor, major) in enumerate(["aX", "bX", "bY"])
    ]
    statements = "BREAK V9\nCOMPUTE A = SUM 1\nCOMPUTE B = SUM 1\nDETAIL NO\nBREAK V1, V2"
    totals = [{t: v for t, v in r.items() if t[-1] != "0"} for r in results(records, statements)]
    assert totals == [
        {"Y011": "1"},
        {"Y011": "1", "Y012": "2"},
        {"Y011": "1", "Y012": "1", "Y019": "3", "Y029": "3"},
    ]


def test_if_compares_numbers_as_numbers_and_restricts_one_compute():
    assert own("IF V1 > 9\nIF V2 = 'são paulo'\nCOMPUTE A = 1", v1="10", v2="SAO PAULO") == "1"
    assert results(LOANS[:1], "IF V10 > Q\nCOMPUTE A = 1\nCOMPUTE B = 2") == [{"Y020": "2"}]


def test_names_of_fields_and_of_earlier_results():
    statements = "COMPUTE COST = AMOUNT_PAID / {pages}\nIF COST < 1\nCOMPUTE CENTS = COST * 100"
    made = results([record("1", v24="200 p", v96="US$ 5")], statements, "BASE=DOCPAL")
    assert made == [{"Y010": "0.025", "Y020": "2.5"}]


@pytest.mark.parametrize(
    ("copy", "made"),
    [
        ("", {"KEY1": "K", "Y010": "6"}),
        ("COPY Y010", {"KEY1": "K", "Y010": "3", "Y020": "6"}),
        ("COPY ALL", {"KEY1": "K", "5": "x", "Y010": "3", "Y020": "6"}),
    ],
)
def test_copied_results_are_not_overwritten(copy, made):
    earlier = record("1", vKEY1="K", v5="x", vY010="3")
    assert results([earlier], f"{copy}\nCOMPUTE A = Y010 * 2") == [made]


def test_what_cannot_be_computed_is_named_and_left_absent():
    records = [record("A1", v1="0", v2="19790229"), record("B2", v1="4", v2="19800229")]
    step = compute(records, "COMPUTE A = SUM 1 / V1\nCOMPUTE B = DATE(V2) - DATE(19800101)")
    assert step.code == 4
    assert step.warnings[0] == "record A1: A is absent: it divides by zero."
    assert step.warnings[1].startswith(
        "record A1: B is absent: V2 has '19790229', which is no date"
    )
    assert read("out.bin") == [record("A1"), record("B2", vY010="0.25", vY020="59", vY019="0.25")]
    assert "over 40 digits" in compute([record("1", v1="9" * 5000)], "COMPUTE A = V1").warnings[0]


@pytest.mark.parametrize("check", [False, True])
def test_every_fault_is_shown_with_its_caret(check):
    faults = [
        ("DETAIL NO", 1, "expected a COMPUTE before"),
        ("COMPUT A = 1", 1, "Did you mean COMPUTE?"),
        ("COMPUTE V1 = 1", 9, "expected a name"),
        ("COMPUTE A 1", 11, "expected = after"),
        ("COMPUTE A = 1", 9, "computed twice"),
        ("COMPUTE B = (1 + 2", 19, "closing parenthesis"),
        ("COMPUTE C = 1 +", 16, "expected a number, a field"),
        ("COMPUTE D = SUM AVG V1", 17, "come first, and only once"),
        ("COMPUTE I = 0,15", 14, "with a point"),
        ("COMPUTE E = 1 2", 15, "expected one of + - * /"),
        ("COMPUTE F = PAGESS", 13, "Did you mean pages?"),
        ("COMPUTE G = DATE(19790230)", 18, "a date as YYYYMMDD"),
        ("COMPUTE H = " + "(" * 60, 64, "at most 50 deep"),
        ("BREAK V1 V2 V3 V4 V5 V6", 22, "at most 5 fields"),
        ("DECIMAL 11", 9, "a number from 0 to 10"),
        ("DETAIL MAYBE", 8, "YES or NO"),
        ("IF V1 ~ 2", 7, "expected one of <"),
        ("IF V1 > 2 AND V2 < 3", 9, "expected one comparison"),
        ("COPY", 5, "expected a field"),
        ("IF V1 > 2", 1, "expected a COMPUTE after"),
    ]
    step = compute(LOANS, "\n".join(text for text, _, _ in faults), "BASE=DOCPAL", check=check)
    assert len(step.errors) == len(faults)
    for number, (error, (_, column, reason)) in enumerate(zip(step.errors, faults, strict=True), 1):
        message, _, caret = error.split("\n")
        assert message.startswith(f"sysin.txt:{number}: ")
        assert reason in message
        assert caret == " " * (column + 1) + "^"
    assert not Path("out.bin").exists()


def planned(text):
    messages = Messages("COMPUTE", None)
    lines = [Line("sysin", n, line) for n, line in enumerate(text.split("\n"), 1)]
    return plan_of(lines, lambda name, _: name.lstrip("V"), DATE, messages), messages


def rounded(value, decimals):
    units = math.floor(abs(value) * 10**decimals + Fraction(1, 2))
    return Fraction(units if value > 0 else -units, 10**decimals)


AMOUNTS = st.decimals(-9999, 9999, places=2).map(str)
TREES = st.recursive(
    st.sampled_from(["V1", "V2", "3", "0.15", "0"]),
    lambda inner: st.tuples(inner, st.sampled_from("+-*/"), inner, st.booleans()).map(
        lambda t: ("({} {} {})" if t[3] else "{} {} {}").format(*t)
    ),
    max_leaves=8,
)


@settings(max_examples=200)
@given(TREES, AMOUNTS, AMOUNTS, st.integers(0, 10))
def test_an_expression_is_worth_what_exact_arithmetic_says(expression, first, second, decimals):
    plan, _ = planned(f"COMPUTE A = {expression}\nDECIMAL {decimals}")
    result, row = Result(plan.computes[0], "Y01", 0), Row(record("1", v1=first, v2=second))
    names = {"V1": Fraction(first), "V2": Fraction(second), "F": Fraction}
    try:
        exact = eval(expression.replace("0.15", "F(15,100)").replace("3", "F(3)"), names)
    except ZeroDivisionError:
        with pytest.raises(NoResult):
            result.own(row)
    else:
        [text] = result.own(row)
        assert Fraction(text) == rounded(Fraction(exact), decimals)
        assert len(text.partition(".")[2]) == decimals


@settings(max_examples=25)
@given(st.lists(st.tuples(st.sampled_from("AB"), st.lists(AMOUNTS, min_size=1)), min_size=1))
def test_subtotals_and_totals_are_those_of_every_occurrence(rows):
    plain = {"SUM": sum, "AVG": lambda xs: sum(xs) / len(xs), "MAX": max, "MIN": min}
    statements = "".join(f"COMPUTE R{word} = {word} V2\n" for word in plain) + "BREAK V1\nDECIMAL 3"
    records = [record(str(n), v1=key, v2="|".join(texts)) for n, (key, texts) in enumerate(rows)]
    made = results(records, statements)
    groups = [
        [Fraction(t) for _, ts in run for t in ts] for _, run in groupby(rows, lambda r: r[0])
    ]
    for n, across in enumerate(plain.values(), 1):
        subtotals = [Fraction(each[f"Y0{n}1"]) for each in made if f"Y0{n}1" in each]
        assert subtotals == [rounded(across(group), 3) for group in groups]
        every = [value for group in groups for value in group]
        assert Fraction(made[-1][f"Y0{n}9"]) == rounded(across(every), 3)


@settings(max_examples=100)
@given(st.dates(datetime.date(1950, 1, 1), datetime.date(2049, 12, 31)))
def test_the_three_forms_of_a_date_are_one_day(date):
    plan, _ = planned("COMPUTE A = DATE(V1) - DATE(19500101)")
    row = Row(record("1", v1=f"{date:%Y%m%d|%Y/%m/%d|%d/%m/%y}"))
    days = (date - datetime.date(1950, 1, 1)).days
    assert Result(plan.computes[0], "Y01", 0).own(row) == [str(days)] * 3


WORDS = (
    "COMPUTE A = ,IF ,BREAK ,COPY ,DECIMAL ,DETAIL ,SUM ,DATE(,TOTAL(,V1,A,1,0,(,),/,-,>,&,',{,\n"
)


@settings(max_examples=300)
@given(st.lists(st.sampled_from(WORDS.split(",")) | st.text(max_size=3), max_size=12).map("".join))
def test_any_text_is_a_plan_that_runs_or_has_faults_with_places(text):
    plan, messages = planned(text)
    assert all(error.startswith("sysin:") for error in messages.held_errors)
    for each in () if messages.errors else plan.computes:
        try:
            assert all(map(str.isascii, Result(each, "Y01", 0).own(Row(record("1", v1="2|x")))))
        except NoResult as why:
            assert str(why)


@pytest.mark.parametrize("value", ['"La Paz"', "‘La Paz’", "“La Paz”"])
def test_a_value_may_be_in_any_quotes(value):
    assert own(f"IF V1 = {value}\nCOMPUTE A = 1", v1="La Paz") == "1"


def test_compute_does_not_read_the_dds_of_formats():
    [step] = submit(
        "//TEST JOB\n//SUMS EXEC PGM=COMPUTE\n//SYSPRINT DD SYSOUT=A\n//FST DD *\nno table\n"
        f"//NEWFILE DD PATH='{punched(LOANS)}'\n//SYSIN DD *\nCOMPUTE N = SUM 1\n"
    ).steps
    assert not step.errors


@pytest.mark.parametrize("limit", ["TODAY", "1972-03-31", "1972/3/31", "31/03/72"])
def test_dates_compare_as_dates_in_whatever_form(limit):
    earlier = ["19720330", "1972/03/30", "1972-02", "19720000", "31/12/71"]
    others = ["19720331", "1972/04/01", "1972-10-01", "1972-04", "01/01/73"]
    loans = [record(f"{n}", v30=due) for n, due in enumerate(earlier + others)]
    found = results(loans, f"IF V30 < {limit}\nCOMPUTE LATE = 1")
    assert ["Y010" in each for each in found] == [True] * 5 + [False] * 5


@pytest.mark.parametrize(
    ("price", "misread_as"),
    [
        *[("3,25", "325"), ("1.200,75", "1.20075"), ("0,125", "125"), ("$-5", "5")],
        *[("Bs. 12", "0.12"), ("S/.12", "0.12")],
        *[("$1,200.75", ""), ("1,200,000", ""), ("173 p.", ""), ("US$ .50", ""), ("-$5", "")],
    ],
)
def test_an_amount_that_is_read_as_another_draws_a_warning(price, misread_as):
    step = compute([record("7", v30=price)], "COMPUTE A = SUM V30\nCOMPUTE B = V30")
    said = f"record 7: V30 has '{price}', read as {misread_as}. "
    assert [said in warning for warning in step.warnings] == [True] * bool(misread_as)
