import errno
import os
import sys
import threading
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import pytest

from kwic360.errors import Abend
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


def test_long_writes_that_wait_their_turn_are_made_in_order(monkeypatch):
    monkeypatch.setattr(disk, "_LONG_WRITE", 2)
    with closing(disk.NewFile(Path("file"), "FILE")) as file:
        for piece in (*PIECES, b".", *PIECES):
            file.write(piece)
    assert Path("file").read_bytes() == DATA + b"." + DATA


def test_nothing_is_written_after_a_long_write_has_failed(monkeypatch):
    all_given, write = threading.Event(), disk.write

    def failing(file, data):
        all_given.wait()
        if data == PIECES[1]:
            raise OSError(errno.ENOSPC, "No space left on device")
        write(file, data)

    monkeypatch.setattr(disk, "_LONG_WRITE", 2)
    monkeypatch.setattr(disk, "write", failing)
    file = disk.NewFile(Path("file"), "FILE")
    for piece in PIECES[:3]:
        file.write(piece)
    all_given.set()
    with pytest.raises(Abend, match="cannot write FILE: the disk is full"):
        file.close()
    assert Path("file").read_bytes() == PIECES[0]
