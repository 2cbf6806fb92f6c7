"""Real processes against one home."""

import subprocess
import sys
from pathlib import Path

import pytest

from kwic360.storage import home
from tests import submitting
from tests.collection import support
from tests.collection.support import document, generations, start


@pytest.fixture(autouse=True)
def collection(own_directory):
    support.create()
    support.update(document("1", "THE FIRST"))


def start_update(reference):
    support.write_deck(f"{reference}.txt", document(reference, f"TITLE{reference}"))
    Path(f"{reference}.jcl").write_text(support.update_job(f"{reference}.txt"))
    return start("submit", f"{reference}.jcl")


def finished(process):
    _, errors = process.communicate(timeout=120)
    return process.returncode, errors


def references():
    return sorted({line[60:72].strip() for line in submitting.lines("LIB.BIB(0)")})


def test_two_updates_take_turns_and_both_survive():
    # Both are made to wait, so that they start their work at the same moment.
    with home.visit(submitting.HOME, {"LIB.AUT": True}):
        processes = [start_update(reference) for reference in "23"]
        for process in processes:
            assert "Waiting for LIB.AUT" in process.stderr.readline()
    assert [finished(process)[0] for process in processes] == [0, 0]
    assert references() == ["1", "2", "3"]
    assert generations() == (1, 2, 3)
    assert [line[:6] for line in submitting.lines("LIB.KWOC(0)")] == ["FIRST ", "TITLE2", "TITLE3"]


def test_readers_do_not_wait_for_each_other():
    Path("read.jcl").write_text("//J JOB\n// EXEC KWICCUM,NAME=LIB")
    with home.visit(submitting.HOME, {"LIB.BIB": False}):
        assert finished(start("submit", "read.jcl")) == (0, "")


def test_a_killed_job_leaves_no_lock():
    hold = (
        "import sys, pathlib; from kwic360.storage import home\n"
        "with home.visit(pathlib.Path('datasets'), {'LIB.BIB': True}):\n"
        "    print('held', flush=True); sys.stdin.read()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", hold], **pipes) as holder:
        assert holder.stdout.readline().strip() == b"held"
        waiter = start_update("2")
        assert "Waiting for LIB.BIB" in waiter.stderr.readline()
        holder.kill()
    assert finished(waiter)[0] == 0
    assert references() == ["1", "2"]


def test_a_job_that_starts_does_not_sweep_up_one_that_is_running():
    with home.visit(submitting.HOME, {"OTHER": True}) as running:
        file = running.new_file("OTHER")
        file.close()
        assert finished(start_update("2"))[0] == 0
        assert file.path.exists()
    assert not file.path.exists()


def test_jobs_may_make_a_new_home_at_once():
    for n in range(4):
        Path(f"{n}.jcl").write_text(f"//J JOB\n// EXEC PGM=IEFBR14\n//A DD DSN=D{n},DISP=(,CATLG)")
    processes = [start("submit", f"{n}.jcl", "--home", "new") for n in range(4)]
    assert [finished(process) for process in processes] == [(0, "")] * 4
    assert submitting.cataloged(Path("new")) == ["D0", "D1", "D2", "D3"]
