import errno
import os
import sys
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import pytest

from kwic360.storage import disk

DATA = bytes(range(250))
PIECES = [DATA[n : n + 50] for n in range(0, 250, 50)]


@pytest.fixture(autouse=True)
def released(monkeypatch):
    """The start and length of each part that is taken out of the cache, 100 bytes at a time."""
    spans = []
    monkeypatch.setattr(disk, "_RELEASE_BYTES", 100)
    monkeypatch.setattr(os, "posix_fadvise", lambda *given: spans.append(given[1:3]), raising=False)
    monkeypatch.setattr(os, "POSIX_FADV_DONTNEED", 4, raising=False)
    return spans


def write_and_read(cached):
    with closing(disk.NewFile(Path("file"), "FILE", cached)) as file:
        for piece in PIECES:
            file.write(piece)
    return list(disk.chunks(Path("file"), "FILE", 50, cached))


def test_a_short_file_stays_in_the_cache(released):
    assert write_and_read(cached=250) == PIECES
    assert released == []


def test_a_long_file_leaves_only_its_start_in_the_cache(released):
    assert write_and_read(cached=50) == PIECES
    assert released == [(50, 100), (50, 200)] * 2


def test_a_host_that_refuses_advice_still_gets_the_data(monkeypatch):
    def refuse(*_):
        raise OSError(errno.ESPIPE, "Illegal seek")

    monkeypatch.setattr(os, "posix_fadvise", refuse)
    assert write_and_read(cached=0) == PIECES


def test_a_host_that_takes_no_advice_still_gets_the_data(monkeypatch):
    monkeypatch.delattr(os, "posix_fadvise")
    assert write_and_read(cached=0) == PIECES


@pytest.mark.parametrize(
    ("answer", "expected"),
    [(0, ["full"]), (errno.ENOTSUP, ["full", "plain"]), (errno.EIO, ["full", "failed"])],
)
def test_macos_is_asked_for_a_full_sync(monkeypatch, answer, expected):
    calls = []

    def fcntl(descriptor, command):
        calls.append(command)
        if answer:
            raise OSError(answer, os.strerror(answer))

    monkeypatch.setattr(disk, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setitem(sys.modules, "fcntl", SimpleNamespace(fcntl=fcntl, F_FULLFSYNC="full"))
    monkeypatch.setattr(os, "fsync", lambda descriptor: calls.append("plain"))
    Path("file").touch()
    try:
        disk.sync(Path("file"))
    except OSError:
        calls.append("failed")
    assert calls == expected
