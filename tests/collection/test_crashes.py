"""At whatever point an update fails or dies, its data sets are wholly old or wholly new."""

import errno
import os
import shutil
import signal
from contextlib import contextmanager
from itertools import count
from pathlib import Path

import attrs
import pytest

from kwic360.cli import main
from kwic360.records.blocks import BLOCK_BYTES
from kwic360.storage import backup, catalog, disk
from tests import submitting
from tests.collection import support
from tests.collection.support import current, generations, litter
from tests.storage.support import contents, snapshot, version

# The last step replaces a host file, so that there is a rename to fail as well.
JOB = f"""{support.update_job("month.txt")}\
//COPY EXEC PGM=IEBGENER,COND=(4,LT)
//SYSUT1 DD DSN=LIB.BIB(+1),DISP=SHR
//SYSUT2 DD PATH='copy.txt'
//SYSIN DD DUMMY
//SYSPRINT DD DUMMY
"""
needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and POSIX signals")


@attrs.frozen
class States:
    old: dict
    new: dict
    new_copy: str

    def restore(self):
        shutil.rmtree(submitting.HOME)
        shutil.copytree("saved", submitting.HOME)
        Path("copy.txt").write_text("OLD\n")

    def assert_whole(self):
        # The group is full, so an update also rolls a generation off.
        assert (generations(), current()) in [((1, 2), self.old), ((2, 3), self.new)]
        assert current(generation=-1)["BIB"]
        assert Path("copy.txt").read_text() in ("OLD\n", self.new_copy)

    def assert_mended_by_submitting_again(self):
        assert submitting.submit(JOB, spool="again").exit_status == 0
        assert current() == self.new
        assert Path("copy.txt").read_text() == self.new_copy
        assert litter() == []


@pytest.fixture
def states(monkeypatch):
    # No power is cut here, and a thousand real syncs would be slow.
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
    support.create(generations=2)
    support.update(support.document("1", "WATER AND LAND"))
    support.update(support.document("2", "THE SEA"))
    support.write_deck(
        "month.txt", [submitting.card("", "1", "D"), *support.document("3", "RIVERS")]
    )
    shutil.copytree(submitting.HOME, "saved")
    old = current()
    assert submitting.submit(JOB).exit_status == 0
    assert [line[:6] for line in submitting.lines("LIB.KWOC(0)")] == ["RIVERS", "SEA   "]
    return States(old, current(), Path("copy.txt").read_text())


@contextmanager
def at_nth_operation(n, act):
    """Call ``act`` at the nth write, sync, rename or change of the catalog; a write is left half
    done, and the catalog changed but not committed. Gives the names of the operations so far."""
    done = []

    def counted(name, real):
        def operation(*arguments):
            done.append(name)
            if len(done) != n:
                return real(*arguments)
            if name == "write":
                data = bytes(arguments[1])
                real(arguments[0], data[: len(data) // 2])
            elif name == "change":
                real(*arguments)
            act()
            return None if name == "change" else real(*rest_of(name, arguments))

        return operation

    with pytest.MonkeyPatch.context() as patch:
        for owner, name in [(disk, "write"), (disk, "sync"), (disk, "rename")]:
            patch.setattr(owner, name, counted(name, getattr(owner, name)))
        for name in ("change", "add_checksums"):
            patch.setattr(catalog.Catalog, name, counted("change", getattr(catalog.Catalog, name)))
        yield done


def rest_of(name, arguments):
    if name != "write":
        return arguments
    data = bytes(arguments[1])
    return arguments[0], data[len(data) // 2 :]


def fill_the_disk():
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_failure_of_any_write_sync_or_rename_is_reported_and_harms_nothing(states):
    blamed = set()
    for n in count(1):
        states.restore()
        with at_nth_operation(n, fill_the_disk) as done:
            result = submitting.submit(JOB, spool="out")
        if len(done) < n:
            break
        assert result.exit_status == 16, (n, done[n - 1])
        (error,) = [error for error in result.errors if "the disk is full" in error]
        blamed.add(error.partition("cannot write ")[2].partition(":")[0])
        states.assert_whole()
        assert litter() == []
        states.assert_mended_by_submitting_again()
    assert set(done) == {"write", "sync", "rename", "change"}
    assert {f"LIB.{file}.G0003V00" for file in support.FILES} | {"copy.txt"} <= blamed


@pytest.mark.parametrize("failing", [1, 2, 3])
def test_a_long_write_that_fails_behind_the_program_is_not_missed(monkeypatch, failing):
    Path("big").write_bytes(bytes(3 * BLOCK_BYTES))
    write, long_writes = disk.write, count(1)

    def fail_one(file, data):
        if memoryview(data).nbytes == BLOCK_BYTES and next(long_writes) == failing:
            fill_the_disk()
        write(file, data)

    monkeypatch.setattr(disk, "write", fail_one)
    result = submitting.submit(
        "//J JOB\n// EXEC SORT\n//SORTIN DD PATH='big',FILEDATA=BINARY,LRECL=1024\n"
        "//SORTOUT DD DSN=BIG,DISP=(NEW,CATLG)\n SORT FIELDS=COPY"
    )
    assert result.steps[0].abend == "SB37"
    assert "cannot write BIG" in result.errors[0]
    assert submitting.cataloged() == litter() == []


def signalled(n, number, command=None):
    """Run a command, or else the job, in a process that signals itself.

    Gives its exit status, or -signal.
    """
    Path("job.jcl").write_text(JOB)
    command = command or ["submit", "job.jcl", "--spool", "out", "--date", str(submitting.DATE)]
    if not (child := os.fork()):
        status = 99
        try:
            # A shell's background job inherits an order to ignore Ctrl-C.
            signal.signal(signal.SIGINT, signal.default_int_handler)
            with at_nth_operation(n, lambda: os.kill(os.getpid(), number)):
                status = main(command)
        finally:
            os._exit(status)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


@needs_fork
def test_a_kill_at_any_point_harms_nothing_and_the_next_run_sweeps_up(states):
    outcomes, with_litter = set(), 0
    for n in count(1):
        states.restore()
        if (status := signalled(n, signal.SIGKILL)) == 0:
            break
        assert status == -signal.SIGKILL
        littered = bool(litter())
        outcomes.add(generations())
        with_litter += littered
        # A reader sweeps up too, so the state is judged on a copy.
        shutil.copytree(submitting.HOME, "dead")
        states.assert_whole()
        shutil.rmtree(submitting.HOME)
        Path("dead").rename(submitting.HOME)
        states.assert_mended_by_submitting_again()
        assert ("1 job that died" in Path("again/JOBLOG.txt").read_text()) == littered
    assert with_litter > 50
    assert outcomes == {(1, 2), (2, 3)}


@needs_fork
@pytest.mark.parametrize(("number", "first"), [(signal.SIGINT, 2), (signal.SIGTERM, 5)])
def test_ctrl_c_and_sigterm_clean_up_and_the_log_says_what_happened(states, number, first):
    for n in count(first, 6):
        states.restore()
        if (status := signalled(n, number)) == 0:
            break
        assert status == 16
        assert litter() == []
        states.assert_whole()
        log = Path("out/JOBLOG.txt").read_text()
        assert "the job was cancelled" in log
        assert ("U.CATALOG - IEFBR14 ended" in log) == (generations() == (2, 3))
    assert n > 50


def test_data_files_are_synced_before_the_catalog_names_them(states, monkeypatch):
    states.restore()
    synced, change = set(), catalog.Catalog.change
    seen = []

    def checked(self, before, after):
        seen.append(after.files() - before.files())
        assert seen[-1] | {(submitting.HOME / "data").resolve()} == synced
        change(self, before, after)

    monkeypatch.setattr(disk, "sync", synced.add)
    monkeypatch.setattr(catalog.Catalog, "change", checked)
    assert submitting.submit(support.update_job("month.txt")).exit_status == 0
    # So no temporary data set was synced.
    assert [len(files) for files in seen] == [5]


def interrupted(n, how, command):
    """Whether the command, failed or killed at its nth operation, had so many."""
    if how == "kill":
        status = signalled(n, signal.SIGKILL, command)
        assert status in (0, -signal.SIGKILL)
        return bool(status)
    with at_nth_operation(n, fill_the_disk) as done:
        status = main(command)
    assert (status >= 12) == (len(done) >= n)
    return bool(status)


def restore_version_1():
    shutil.rmtree(submitting.HOME, ignore_errors=True)
    shutil.copytree(submitting.ROOT / "tests/storage/home-version-1", submitting.HOME)


EACH_WAY = pytest.mark.parametrize("how", ["fail", pytest.param("kill", marks=needs_fork)])


@EACH_WAY
def test_a_migration_is_made_with_its_write_or_not_at_all(how):
    Path("new.txt").write_text("NEW\n")
    command = ["ds", "import", "new.txt", "SHELF(FIRST)", "--replace"]
    restore_version_1()
    old, old_catalog = contents(), snapshot()["catalog.db"]
    new = old | {"SHELF(FIRST)": "NEW".ljust(80).encode("cp037")}
    for n in count(1):
        restore_version_1()
        if not interrupted(n, how, command):
            break
        # Byte for byte, so the last release still opens it.
        assert (version(), contents(), snapshot()["catalog.db"]) == (1, old, old_catalog)
        assert main(command) == 0
        assert (version(), contents(), litter()) == (2, new, [])
        assert backup.verify(submitting.HOME).unproven == 0
    assert n > 6


@EACH_WAY
def test_a_backup_that_is_cut_short_is_never_taken_for_a_home(how):
    restore_version_1()
    statuses = []
    for n in count(1):
        cut_short = interrupted(n, how, ["ds", "backup", f"copy{n}"])
        statuses.append(main(["ds", "verify", "--home", f"copy{n}"]))
        assert statuses[-1] == 12 or contents(Path(f"copy{n}")) == contents()
        if not cut_short:
            break
    assert statuses[:26] + statuses[-1:] == [12] * 26 + [0]
