"""``kwic360 submit``: its options, what it prints, where the output goes, and how it exits."""

import io
import json
import sys
from pathlib import Path

import pytest

from kwic360.cli import main
from tests import submitting

HELLO = """\
//HELLO JOB
//* Says hello.
//COPY EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//UNUSED DD SYSOUT=A
//SYSIN DD DUMMY
//SYSUT1 DD *
Hola, señor
//* The listing.
//SYSUT2 DD SYSOUT=A
//NEVER EXEC PGM=IEFBR14,COND=(0,EQ)
"""
CATALOG = "//J JOB\n// EXEC PGM=IEFBR14\n//D DD DSN=&NAME,DISP=(,CATLG)\n"


@pytest.fixture
def submit(capsys):
    def run(deck, *options, name="job.jcl"):
        Path("job.jcl").write_text(deck, encoding="utf-8")
        try:
            status = main(["submit", name, *options])
        except SystemExit as end:
            status = end.code
        return status, *capsys.readouterr()

    return run


def names_in(folder):
    return sorted(path.name for path in Path(folder).iterdir())


def test_the_terminal_shows_each_step_and_where_the_listings_are(submit):
    status, out, err = submit(HELLO)
    assert (status, err) == (0, "")
    assert [line.split() for line in out.splitlines()[:3]] == [
        ["Job", "HELLO"],
        ["01", "COPY", "IEBGENER", "code", "0"],
        ["02", "NEVER", "IEFBR14", "skipped"],
    ]
    assert out.endswith(f" {Path('spool/HELLO.JOB00001')}\n")


def test_an_error_shows_its_file_line_card_and_caret(submit):
    status, out, err = submit("//J JOB\n//A EXEC PGM=IEFBR14,CONT=EVEN\n")
    assert err.splitlines() == [
        "job.jcl:2: EXEC does not know the operand CONT. Did you mean COND?",
        "  //A EXEC PGM=IEFBR14,CONT=EVEN",
        "                       ^",
    ]
    assert "was not run: 1 error." in out
    assert status == 16


def test_the_spool_has_the_log_and_a_file_for_each_sysout_that_was_opened(submit):
    submit(HELLO, "--spool", "out")
    assert names_in("out") == ["01.COPY.SYSPRINT.txt", "01.COPY.SYSUT2.txt", "JOBLOG.txt"]
    assert Path("out/01.COPY.SYSUT2.txt").read_bytes() == "Hola, señor\n".encode()


def test_the_log_lists_the_jcl_with_its_comments_and_without_its_data(submit):
    submit(HELLO, "--spool", "out", "--date", "1972-03-31")
    heading, cards, _ = Path("out/JOBLOG.txt").read_text("utf-8").split("\n\n")
    assert heading.split() == ["JOB", "HELLO", "1972-03-31"]
    assert cards.splitlines() == [card for card in HELLO.splitlines() if card.startswith("//")]


def test_each_run_has_a_spool_folder_of_its_own(submit):
    for deck in (HELLO, HELLO, CATALOG):
        submit(deck)
    assert names_in("spool") == ["HELLO.JOB00001", "HELLO.JOB00002", "J.JOB00003"]


def test_several_jobs_have_a_folder_each_inside_the_given_spool(submit):
    submit(HELLO + HELLO, "--spool", "out")
    assert names_in("out") == ["HELLO.JOB00001", "HELLO.JOB00002"]


def test_a_listing_is_named_after_its_procedure_step_or_else_its_program(submit):
    step = "EXEC PGM=IEHPROGM\n//SYSPRINT DD SYSOUT=A\n//SYSIN DD DUMMY\n"
    deck = f"//J JOB\n//P PROC\n//S1 {step}//S2 {step}// PEND\n//A EXEC P\n// {step}"
    submit(deck, "--spool", "out")
    assert names_in("out")[:-1] == [
        "01.A.S1.SYSPRINT.txt",
        "02.A.S2.SYSPRINT.txt",
        "03.IEHPROGM.SYSPRINT.txt",
    ]


def test_a_dash_reads_the_deck_from_standard_input(submit, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"//J JOB\n// EXEC NONE")))
    _, _, err = submit("", name="-")
    assert err.startswith("<stdin>:2: there is no procedure NONE")


def test_closed_standard_input_is_a_wrong_command_line(submit, monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    assert submit("", name="-")[0] == 2


def test_json_is_all_that_is_printed(submit):
    _, out, _ = submit(HELLO, "--json", "--spool", "out")
    result = json.loads(out)
    (job,) = result.pop("jobs")
    ended, skipped = job.pop("steps")
    assert result == {"exit_status": 0}
    assert job == {"exit_status": 0, "name": "HELLO", "spool": "out", "errors": [], "warnings": []}
    assert Path(ended["listings"]["SYSUT2"]) == Path("out/01.COPY.SYSUT2.txt")
    assert (ended["state"], ended["code"], ended["totals"]["RECORDS READ"]) == ("ended", 0, 1)
    assert skipped == {
        "number": 2,
        "name": "NEVER",
        "program": "IEFBR14",
        "state": "skipped",
        "code": None,
        "abend": None,
        "errors": [],
        "warnings": [],
        "totals": {},
        "listings": {},
    }


def test_json_holds_the_errors_of_a_deck_that_was_not_run(submit):
    _, out, err = submit("//J JOB\n", "--json")
    (job,) = json.loads(out)["jobs"]
    assert (job["exit_status"], job["steps"], job["errors"]) == (16, [], [err.rstrip("\n")])


def test_set_gives_a_symbol_its_last_value(submit):
    submit(CATALOG, "--set", "NAME=ONE", "--set", "NAME=TWO")
    assert submitting.cataloged() == ["TWO"]


def test_the_first_proclib_that_has_a_procedure_wins(submit):
    for folder in ("one", "two"):
        Path(folder).mkdir()
        Path(folder, "P.jcl").write_text(CATALOG.partition("\n")[2].replace("&NAME", folder))
    submit("//J JOB\n// EXEC P\n", "--proclib", "two", "--proclib", "one")
    assert submitting.cataloged() == ["TWO"]


def test_home_wins_over_the_environment(submit, monkeypatch):
    monkeypatch.setenv("KWIC360_HOME", "usual")
    submit(CATALOG, "--set", "NAME=ONE")
    submit(CATALOG, "--set", "NAME=TWO", "--home", "other")
    assert (submitting.cataloged(Path("usual")), submitting.cataloged(Path("other"))) == (
        ["ONE"],
        ["TWO"],
    )


def test_check_writes_nothing(submit):
    status, out, _ = submit(HELLO + CATALOG, "--check", "--set", "NAME=ONE")
    assert (status, names_in(".")) == (0, ["job.jcl"])
    assert "Checked HELLO: 0 errors. Nothing was run." in out


def test_check_reads_the_catalog(submit):
    submit(CATALOG, "--set", "NAME=ONE")
    status, _, err = submit(CATALOG, "--set", "NAME=ONE", "--check")
    assert status == 16
    assert "ONE exists already" in err


def test_check_does_not_send_the_reader_to_a_log_that_it_never_writes(submit):
    _, _, err = submit("//J JOB\n// EXEC PGM=IEFBR14\n" + "//D DD DUMMY\n" * 13, "--check")
    assert err.endswith("... and 2 more warnings. --json has them.\n")


_DDS = "//SYSPRINT DD DUMMY\n//SYSUT2 DD DUMMY\n"
ENDING_WITH = {
    4: f"// EXEC PGM=IEBPTPCH\n{_DDS}//SYSUT1 DD DUMMY\n  PRINT\n",
    8: f"// EXEC PGM=IEHPROGM\n{_DDS}  SCRATCH DSNAME=NONE\n",
    12: f"// EXEC PGM=IEBGENER\n{_DDS}",
    "S013": f"// EXEC PGM=IEBGENER\n{_DDS}//SYSUT1 DD DSN=L(NONE),DISP=MOD\n//SYSIN DD DUMMY\n",
}


@pytest.mark.parametrize(
    ("codes", "expected"), [([4], 0), ([8, 4], 8), ([8, 12, 8], 12), ([4, "S013"], 16)]
)
def test_the_exit_status_is_the_highest_code_above_4(submit, codes, expected):
    status, out, _ = submit("//J JOB\n" + "".join(ENDING_WITH[code] for code in codes))
    steps = [line for line in out.splitlines() if line.startswith("  ")]
    assert [line.split()[-1] for line in steps] == list(map(str, codes))
    assert status == expected


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["none.jcl"], "cannot read none.jcl"),
        (["."], "cannot read ."),
        (["job.jcl", "--set", "NAME"], "NAME=VALUE"),
        (["job.jcl", "--set", "1ST=X"], "1ST cannot be set"),
        (["job.jcl", "--set", "A=two\nlines"], "A cannot be set"),
        (["job.jcl", "--proclib", "none"], "none is not a folder"),
        (["job.jcl", "--allow", "job.jcl"], "job.jcl is not a folder"),
        (["job.jcl", "--date", "31/3/1972"], "such as 1972-03-31"),
        (["job.jcl", "--memory", "lots"], "such as 256M"),
    ],
)
def test_a_wrong_command_line_runs_nothing_and_exits_with_2(submit, arguments, words):
    status, out, err = submit(HELLO, *arguments[1:], name=arguments[0])
    assert (status, out, names_in(".")) == (2, "", ["job.jcl"])
    assert words in err


@pytest.mark.parametrize("option", ["--spool", "--home"])
def test_a_folder_that_cannot_be_made_is_reported(submit, option):
    status, out, err = submit(HELLO, option, "job.jcl")
    assert status == 16
    assert "cannot make" in err
    assert "was not run" in out


def test_the_console_shows_what_modify_did(capsys):
    Path("job.jcl").write_text(
        "//J JOB\n// EXEC PGM=ENTRY\n//SYSPRINT DD DUMMY\n//OUTFILE DD DSN=&&OLD,DISP=(,PASS)\n"
        "//NEWIN DD *\nRECORD 1\n24 = One\nRECORD 2\n24 = Two\n"
        "// EXEC PGM=MODIFY\n//SYSPRINT DD SYSOUT=A\n//OLDFILE DD DSN=&&OLD,DISP=OLD\n"
        "//OUTFILE DD DUMMY\n//NEWIN DD *\nDELETE 1\n"
    )
    assert main(["submit", "job.jcl"]) == 0
    assert "Records: 0 added, 0 changed, 0 unchanged, 1 withdrawn" in capsys.readouterr().out
