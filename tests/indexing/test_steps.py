"""What holds for all four programs."""

import pytest

from kwic360.indexing import statistics
from tests import plain
from tests.indexing.running import run, stop_list
from tests.submitting import card

CARDS = [card("AGUA", "1")]
KWOC = [plain.kwoc_record("AGUA", "1", "AGUA")]
KWIC = plain.kwic_records("AGUA", "1")

# Each program with all its files in use, and its inputs.
FULL = {
    "KWICA": ("BIB,AUT,DESC,KWIC,KWOC", {"NEWIN": CARDS, "STOPFIL": stop_list()}),
    "KWICB": ("MER,NEW,CUM,P2", {"NEWFILE": CARDS, "CUMFILE": CARDS}),
    "KWICC": ("MER,NEW,CUM,STOP,STAT", {"NEWFILE": KWOC, "CUMFILE": KWOC, "SGOFILE": ["X"]}),
    "KWICD": ("MER,NEW,CUM,STOP,STAT", {"NEWFILE": KWIC, "CUMFILE": KWIC, "SGOFILE": ["X"]}),
}
NEEDED = {
    "KWICA": "NEWIN STOPFIL BIBFILE AUTFILE DESFIL KWICFIL KWOCFIL SYSPRINT",
    "KWICB": "NEWFILE CUMFILE OUTFILE",
    "KWICC": "NEWFILE CUMFILE SGOFILE OUTFILE STATFIL",
    "KWICD": "NEWFILE CUMFILE SGOFILE OUTFILE STATFIL",
}


def full(program, more="", **dds):
    parm, inputs = FULL[program]
    return run(program, f"{parm},{more}", **inputs | dds)


@pytest.mark.parametrize("program", FULL)
@pytest.mark.parametrize("nothing", ["DUMMY", []], ids=["DUMMY", "empty"])
def test_empty_inputs_give_empty_outputs_and_totals_of_zero(program, nothing):
    ran = full(program, **dict.fromkeys(FULL[program][1], nothing) | {"STOPFIL": "DUMMY"})
    assert (ran.code, ran.pages) == (0, [])
    assert set(ran.files.values()) == {b""}
    assert set(ran.totals.values()) == {0}


@pytest.mark.parametrize(
    ("program", "ddname"), [(program, dd) for program in NEEDED for dd in NEEDED[program].split()]
)
def test_a_missing_dd_is_named_and_nothing_is_written(program, ddname):
    ran = full(program, **{ddname: None})
    assert (ran.code, ran.files) == (12, {})
    assert f"{program} needs the DD {ddname}. Add //{ddname} DD" in ran.messages[0]


@pytest.mark.parametrize(
    ("program", "ddname", "needed"),
    [
        ("KWICA", "NEWIN", "80"),
        ("KWICA", "STOPFIL", "72 or 80"),
        ("KWICA", "KWICFIL", "85 (26+PC+FC)"),
        ("KWICA", "AUTFILE", "600"),
        ("KWICB", "CUMFILE", "80"),
        ("KWICC", "NEWFILE", "600"),
        ("KWICC", "STATFIL", "80"),
        ("KWICD", "NEWFILE", "85 (26+PC+FC, with the PC and FC given to KWICA)"),
    ],
)
def test_a_wrong_lrecl_is_named_beside_the_right_one(program, ddname, needed):
    given = [b"\x40" * 90] if ddname in FULL[program][1] else "PATH='x.out',LRECL=90"
    ran = full(program, **{ddname: given})
    assert (ran.code, ran.files) == (12, {})
    assert f"{ddname} has LRECL 90, but {program} needs {needed}." in ran.messages[0]


@pytest.mark.parametrize(
    ("program", "name", "low", "high"),
    [
        ("KWICA", "PC", 1, 99),
        ("KWICA", "FC", 1, 99),
        ("KWICA", "MINLEN", 1, 60),
        ("KWICB", "PSIZE", 10, 99),
        ("KWICC", "PSIZE", 1, 99),
        ("KWICC", "LSIZE", 30, 255),
        ("KWICD", "PSIZE", 1, 99),
        ("KWICD", "PC", 1, 99),
        ("KWICD", "FC", 1, 99),
        ("KWICD", "KEY", 1, 99),
    ],
)
def test_a_number_out_of_range_ends_the_step(program, name, low, high):
    ran = full(program, f"{name}={high + 1}")
    assert (ran.code, ran.files) == (12, {})
    assert ran.messages[0].endswith(f"{name} must be from {low} to {high}, not {high + 1}.")


@pytest.mark.parametrize("program", ["KWICC", "KWICD"])
def test_one_run_reports_every_fault_of_parm_and_the_dds(program):
    ran = run(program, "CUM,STOP,GO,PSIZ=60", NEWFILE="DUMMY")
    assert [message.split(": ", 1)[1] for message in ran.messages] == [
        f"{program}'s parameter CUM needs MER. Add MER, or remove CUM.",
        f"{program}'s parameter STOP contradicts GO. Remove one of them.",
        f"{program} does not know the parameter PSIZ. Did you mean PSIZE?",
        f"{program} needs the DD SGOFILE. Add //SGOFILE DD.",
    ]
    assert ran.step.errors[2].split("\n")[1:] == ["  // PARM='CUM,STOP,GO,PSIZ=60'", " " * 23 + "^"]


@pytest.mark.parametrize(
    ("program", "width"), [("KWICA", 74), ("KWICB", 74), ("KWICC", 120), ("KWICD", 74)]
)
def test_every_page_has_the_title_and_the_totals_have_a_page_of_their_own(program, width):
    listing, totals = full(program, "TITLE='Perú, 1972'").listing.split("\f")
    assert listing.startswith("Perú, 1972".ljust(width - 17) + "1972-03-31 PAGE 1\n\n")
    assert totals.startswith("Perú, 1972".ljust(width - 17) + "1972-03-31 PAGE 2\n\n")
    assert totals.split("\n")[2] == f"{program} TOTALS"


@pytest.mark.parametrize("program", ["KWICC", "KWICD"])
def test_a_delfile_card_without_a_reference_ends_the_step(program):
    ran = full(program, DELFILE=["", card("", "", "D")])
    assert (ran.code, ran.files) == (12, {})
    assert ran.messages == [
        "delfile:2: DELFILE card 2: the reference is blank. Punch it in columns 61-72."
    ]


def test_a_count_too_large_for_its_field_is_capped_with_a_warning(monkeypatch):
    monkeypatch.setattr(statistics, "_LARGEST_COUNT", 2)
    ran = run("KWICC", "STAT", NEWFILE=[plain.kwoc_record("AGUA", ref, "") for ref in "123"])
    assert (ran.code, ran.files["STATFIL"][60:64]) == (4, b"\0\0\0\x2c")
    assert "AGUA is in more documents than a record can count" in ran.messages[0]
