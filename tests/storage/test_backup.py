"""A backup is a whole home as it was at one moment, or it is not there."""

import errno
import os
from pathlib import Path

import attrs
import pytest

from kwic360.cli import main
from kwic360.storage import backup, damage, disk, home
from tests import submitting
from tests.collection import support
from tests.storage.support import contents, file_of, flip, snapshot, version
from tests.submitting import HOME

COPY = Path("safe/copy")


def described(folder):
    volume = home.cataloged(folder)
    return volume.groups, {n: attrs.evolve(s, extents={}) for n, s in volume.data_sets.items()}


def test_the_copy_is_a_home_of_its_own_with_checksums(either_version):
    before = snapshot()
    assert main(["ds", "backup", str(COPY)]) == 0
    assert (contents(COPY), described(COPY)) == (contents(), described(HOME))
    assert (version(COPY), backup.verify(COPY).unproven) == (2, 0)
    assert support.update(support.document("9", "LAKES"), home=COPY).exit_status == 0
    assert "LAKES" in submitting.lines("LIB.BIB(0)", COPY)[-2]
    assert snapshot() == before


def test_a_running_job_neither_delays_it_nor_gets_into_it(version_2):
    with home.visit(HOME, {home.WHOLE_HOME: True}) as visit:
        visit.new_file("UNFINISHED").close()
        backup.back_up(HOME, COPY)
    assert snapshot(COPY).keys() == snapshot().keys()


@pytest.mark.parametrize("act", [backup.verify, lambda folder: backup.back_up(folder, COPY)])
@pytest.mark.parametrize("moment", [0, 3, 13])
def test_an_update_meanwhile_is_seen_wholly_or_not_at_all(version_2, monkeypatch, act, moment):
    old, checked_sum, calls = contents(), damage.checked_sum, []

    def interrupted(*arguments):
        calls.append(arguments)
        if len(calls) == moment + 1:
            assert support.update(support.document("9", "LAKES")).exit_status == 0
        return checked_sum(*arguments)

    monkeypatch.setattr(damage, "checked_sum", interrupted)
    survey = act(HOME)
    # By the last file, all that the update rolls off has been read.
    expected = old if moment == 13 else contents()
    assert contents() != old
    assert (survey.findings, dict(survey.volume.extents()).keys()) == ([], expected.keys())
    if act is not backup.verify:
        assert contents(COPY) == expected
        assert len(list((COPY / "data").iterdir())) == len(expected)


def test_damage_is_not_copied(version_2, capsys):
    flip(file_of("MAESTRO"), 3)
    assert main(["ds", "backup", "copy"]) == 12
    assert "MAESTRO is damaged" in capsys.readouterr().err
    assert not Path("copy").exists()


@pytest.mark.parametrize(
    ("target", "words"),
    [("old", "replaces nothing"), ("datasets", "replaces nothing"), ("old/work", "catalog's own")],
)
def test_nothing_is_replaced(version_2, capsys, target, words):
    Path("old").mkdir()
    assert main(["ds", "backup", "old"]) == 0
    before = snapshot(), snapshot(Path("old"))
    assert main(["ds", "backup", target]) == 12
    assert words in capsys.readouterr().err
    assert (snapshot(), snapshot(Path("old"))) == before


@pytest.mark.parametrize("operation", ["write", "sync", "rename"])
def test_a_full_disk_leaves_no_part_of_a_backup(version_2, monkeypatch, capsys, operation):
    def fail(*_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(disk, operation, fail)
    assert main(["ds", "backup", "copy"]) == 12
    assert "cannot write the backup copy: the disk is full" in capsys.readouterr().err
    assert not Path("copy").exists()
