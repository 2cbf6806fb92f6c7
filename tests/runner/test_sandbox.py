"""A deck from a stranger reaches only the folders that it is given, and gives no password away."""

import subprocess
import sys
from pathlib import Path

import pytest

import kwic360
from tests import submitting

COPY = """\
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD PATH='&IN'
//SYSUT2 DD PATH='&OUT'
"""


@pytest.fixture(autouse=True)
def folders(own_directory, tmp_path, monkeypatch):
    """The working directory, and beside it the deck's folder and one whose name starts alike."""
    for name in ("work", "deck", "work-other"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "in.txt").write_text(f"{name}\n")
    (tmp_path / "deck" / "copy.jcl").write_text(COPY)
    monkeypatch.chdir(tmp_path / "work")
    Path("folder-link").symlink_to("../work-other")
    Path("file-link").symlink_to("../work-other/in.txt")
    Path("dangling-link").symlink_to("../work-other/new.txt")
    Path("hidden-link").symlink_to(".profile")
    Path("home-link").symlink_to("datasets")
    Path("loop").symlink_to("loop")


def copy(source="in.txt", target="out.txt", **options):
    return kwic360.submit("../deck/copy.jcl", symbols={"IN": source, "OUT": target}, **options)


def assert_refused(result, words):
    (error,) = result.errors
    assert words in error
    assert (result.steps, result.exit_status) == ((), 16)


@pytest.mark.parametrize("role", ["source", "target"])
@pytest.mark.parametrize(
    "path",
    [
        "../work-other/in.txt",
        "none/../../work-other/in.txt",
        "{root}/work-other/in.txt",
        "folder-link/in.txt",
        "folder-link/../new.txt",
        "file-link",
        "dangling-link",
    ],
)
def test_a_path_that_leads_outside_is_refused(tmp_path, path, role):
    assert_refused(copy(**{role: path.format(root=tmp_path)}), "give --allow")


def test_the_folder_of_the_deck_is_reached():
    assert copy("../deck/in.txt", "../deck/out.txt").errors == ()
    assert Path("../deck/out.txt").read_text() == "deck\n"


def test_allow_opens_its_folder_and_not_the_one_above():
    assert copy("file-link", allow="../work-other").errors == ()
    assert Path("out.txt").read_text() == "work-other\n"
    assert_refused(copy(target="../out.txt", allow="../work-other"), "give --allow")


@pytest.mark.parametrize("path", [".profile", ".git/config", "new/.ssh/keys", "hidden-link"])
def test_nothing_hidden_is_written(path):
    assert_refused(copy(target=path), "a job writes no hidden file")


def test_a_hidden_file_may_be_read():
    Path(".words").write_text("ONE\n")
    assert copy(".words").errors == ()


def test_a_reference_to_a_hidden_input_cannot_write_it():
    deck = COPY.replace("&IN", ".profile").replace("PATH='&OUT'", "DSN=*.SYSUT1")
    assert_refused(submitting.submit(deck), "a job writes no hidden file")


def test_a_listing_is_not_written_to_a_hidden_file():
    deck = "//J JOB\n// EXEC SORT\n//SYSOUT DD PATH='.profile'\n"
    assert_refused(submitting.submit(deck), "a job writes no hidden file")


@pytest.mark.parametrize("role", ["source", "target"])
@pytest.mark.parametrize(
    "path", ["datasets/catalog.db", "datasets/catalog.db-journal", "home-link/data/0-1"]
)
def test_the_files_of_the_home_are_not_reached(path, role):
    assert_refused(copy(**{role: path}), "Reach a data set with DSN=")


@pytest.mark.parametrize("path", ["loop", "in.txt/below", "new/", "../deck"])
def test_what_cannot_be_a_file_is_refused(path):
    assert_refused(copy(target=path), "is not an ordinary file")


@pytest.mark.parametrize("path", ["../deck/copy.jcl", "deck-link"])
def test_a_job_may_read_its_own_deck_but_not_write_it(path):
    Path("deck-link").symlink_to("../deck/copy.jcl")
    assert_refused(copy(target=path), "is this job's own deck")
    assert copy(source=path).errors == ()
    assert Path("out.txt").read_text() == COPY


@pytest.mark.skipif(not Path("/dev/stdin").is_symlink(), reason="needs /dev/stdin")
def test_nor_may_a_job_write_the_deck_that_is_its_standard_input():
    Path("own.jcl").write_text(COPY)
    command = ["submit", "-", "--set", "IN=in.txt", "--set", "OUT=own.jcl"]
    with Path("own.jcl").open() as deck:
        ran = subprocess.run(
            [sys.executable, "-m", "kwic360", *command], stdin=deck, capture_output=True, text=True
        )
    assert "is this job's own deck" in ran.stderr
    assert Path("own.jcl").read_text() == COPY


@pytest.mark.parametrize("name", ["JOBLOG.txt", "01.A.SYSPRINT.txt"])
def test_the_spool_does_not_take_the_place_of_the_deck(name):
    Path(name).write_text(COPY)
    with pytest.raises(kwic360.Kwic360Error, match="is this job's own deck"):
        kwic360.submit(name, spool=".")
    assert Path(name).read_text() == COPY


def test_a_job_name_cannot_place_the_spool():
    (job,) = submitting.submit("//../../X JOB\n// EXEC PGM=IEFBR14\n").jobs
    assert job.spool == Path("spool/NONAME.JOB00001")


@pytest.mark.parametrize(
    "cards",
    [
        "//J JOB USER=ME,PASSWORD=SESAME",
        "//j job password=SESAME",
        "//J JOB PASSWORD=(SESAME,SESAME),ODD=1",
        "//J JOB PASSWORD='open SESAME',ODD=1",
        "//J JOB PASSWORD='open SESAME",
        "//J JOB PASSWORD= SESAME",
        "//J JOB USER=ME PASSWORD=SESAME",
        "//J JOB USER=ME   PASSWORD=SESAME",
        "//J JOB USER=ME\n//  PASSWORD=SESAME",
        "//J JOB USER=ME,\n  PASSWORD=SESAME",
        "//J JBO PASSWORD=SESAME",
        "//J PASSWORD=SESAME",
        "//J JOB PASSWORD=SESAME,PASSWORD=SESAME",
        "//J JOB PASSWORD=(SESAME,\n//  SESAME),ODD=1",
        "//J JOB PASSWORD='open".ljust(71, "-") + "\n//".ljust(16) + "SESAME',ODD=1",
        "//J JOB USER=ME,".ljust(58) + "PASSWORD=SESAMESESAME",
        "//J JOB USER=ME,PASWORD=SESAME",
        "//* PASSWORD=SESAME\n//J JOB",
        "//J JOB\n/*PASSWORD SESAME",
    ],
)
def test_a_password_is_never_echoed(cards):
    result = submitting.submit(f"{cards}\n//A EXEC PGM=IEFBR14\n")
    log = (result.jobs[0].spool / "JOBLOG.txt").read_text()
    assert "//A EXEC PGM=IEFBR14" in log
    assert "SESAME" not in log + repr(result)


def test_a_password_over_two_cards_leaves_the_other_operands_alone():
    deck = "//J JOB PASSWORD=(OLD,\n//  NEW),COND=(0,EQ)\n" + "// EXEC PGM=IEFBR14\n" * 2
    assert [step.state for step in submitting.submit(deck).steps] == ["ended", "not run"]
