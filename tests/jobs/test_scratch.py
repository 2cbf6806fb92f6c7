import errno
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from kwic360.cli import main
from kwic360.jobs.scratch import work_folder
from kwic360.storage import disk

pytestmark = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")

# The real command, held at its first write until a line comes.
PAUSED = """
import sys
from kwic360.cli import main
from kwic360.storage import disk
write = disk.write
def pause(*given):
    disk.write = write
    print(flush=True)
    sys.stdin.readline()
    write(*given)
disk.write = pause
sys.exit(main(["index", "titles.txt"]))
"""


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    (folder := tmp_path / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", None)
    Path("titles.txt").write_text("Agua y trigo\n")
    return folder


def paused(hangup=signal.SIG_DFL):
    inherited = signal.signal(signal.SIGHUP, hangup)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    process = subprocess.Popen([sys.executable, "-c", PAUSED], **pipes)
    signal.signal(signal.SIGHUP, inherited)
    assert process.stdout.readline() == b"\n"
    return process


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_cancels_and_leaves_nothing(scratch, name):
    with paused() as process:
        process.send_signal(getattr(signal, name))
        process.communicate(b"\n")
    assert (process.returncode, list(scratch.iterdir())) == (16, [])


def test_under_nohup_a_hangup_is_not_heard():
    with paused(signal.SIG_IGN) as process:
        process.send_signal(signal.SIGHUP)
        process.communicate(b"\n")
    assert process.returncode == 0
    assert "TRIGO" in Path("index/kwoc.txt").read_text()


def test_the_next_command_removes_the_folder_of_a_dead_one_and_not_of_a_live_one(scratch):
    with paused() as process:
        [folder] = scratch.iterdir()
        assert main(["punch", "titles.txt"]) == 0
        assert (folder / "cards").exists()
        process.kill()
    assert folder.exists()
    assert main(["punch", "titles.txt"]) == 0
    assert list(scratch.iterdir()) == []


def test_folders_of_users_and_of_other_machines_are_left_alone(scratch):
    for name in ("notes", "elsewhere"):
        (scratch / f"kwic360-work-{name}").mkdir()
    (scratch / "kwic360-work-elsewhere/host").write_text("another machine\n")
    before = set(scratch.rglob("*"))
    with work_folder() as folder:
        assert folder.parent == scratch
    assert set(scratch.rglob("*")) == before


def test_a_misspelt_tmpdir_is_reported(monkeypatch, capsys):
    monkeypatch.setenv("TMPDIR", "scrach")
    assert main(["punch", "titles.txt"]) == 0
    assert "TMPDIR is scrach, which is not a folder" in capsys.readouterr().err


@pytest.mark.parametrize("full_at", ["/cards", "/data/"])
def test_a_full_disk_is_named(scratch, monkeypatch, capsys, full_at):
    def write(file, data, write=disk.write):
        if full_at in str(file.name):
            raise OSError(errno.ENOSPC, "No space left on device")
        write(file, data)

    monkeypatch.setattr(disk, "write", write)
    assert main(["index", "titles.txt"]) >= 12
    said = capsys.readouterr().err
    assert "the disk is full" in said
    assert f" in {scratch}" in said
