"""A command's files change together, and never at the cost of a home."""

import errno
import os
import shutil
from pathlib import Path

import pytest

from kwic360 import Kwic360Error
from kwic360.cli import main
from kwic360.jobs.output_files import together, write_output
from kwic360.storage import disk
from tests import submitting

NAMES = ["a.txt", "b.pdf", "new.pdf", "c.html"]
OLD = {name: b"old" for name in NAMES if name != "new.pdf"}


def files(folder="."):
    found = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def write_all(then=lambda: None):
    for name, content in OLD.items():
        Path(name).write_bytes(content)
    with together():
        for name in NAMES:
            write_output(Path(name), [b"ne", b"w"])
        then()


def refusal(*_):
    raise PermissionError(errno.EACCES, "Access is denied")


def test_files_are_all_written_before_any_is_replaced():
    seen = {}
    write_all(then=lambda: seen.update(files()))
    assert {name: seen[name] for name in NAMES if name in seen} == OLD
    assert files() == dict.fromkeys(NAMES, b"new")


def test_a_failure_after_some_are_written_changes_none():
    with pytest.raises(ZeroDivisionError):
        write_all(then=lambda: 1 / 0)
    assert files() == OLD


@pytest.mark.parametrize("links", [True, False])
@pytest.mark.parametrize("in_use", OLD)
def test_a_file_that_is_open_in_a_viewer_leaves_all_as_they_were(monkeypatch, in_use, links):
    rename = disk.rename
    monkeypatch.setattr(disk, "rename", lambda a, b: (rename, refusal)[b.name == in_use](a, b))
    if not links:
        monkeypatch.setattr(os, "link", refusal)
    with pytest.raises(Kwic360Error, match=f"cannot replace {in_use}.* close it"):
        write_all()
    assert files() == OLD


@pytest.fixture
def other_home():
    """A home that no option names, as git or a zip file gives it: without its empty folders."""
    shutil.copytree(submitting.ROOT / "tests/storage/home-version-1", "other")
    Path("link").symlink_to("other/data")
    Path("in.bib").write_text("@book{a, title={Water}, author={Ruiz, A.}, year=1970}\n")
    Path("job.jcl").write_text("//J JOB\n// EXEC PGM=IEFBR14\n")
    before = files("other")
    yield
    assert {name: data for name, data in files("other").items() if ".lock" not in name} == before


@pytest.mark.parametrize(
    "command",
    [
        "export in.bib --format ris -o other/catalog.db",
        "export in.bib --format ris -o other/catalog.db-journal",
        "export in.bib -o other/work/deep/a.ris",
        "export in.bib -o link/a.ris",
        "punch in.bib -o other/data/6efcada82587e553-1",
        "punch in.bib -o none/../other/locks",
        "index in.bib -o other/data",
        "print in.bib -o other/data/a.pdf",
        "search water in.bib -o other/catalog.db",
        "ds export --home other LIB.STOP other/catalog.db",
        "samples other/data",
        "submit job.jcl --spool other/data",
        "submit job.jcl --spool link/new",
        "submit job.jcl --home new --spool new/work",
    ],
)
def test_no_output_goes_among_the_files_of_a_home(other_home, capsys, command):
    assert main(command.split()) >= 12
    assert "is the catalog's own" in capsys.readouterr().err


def test_a_job_cannot_write_in_another_home(other_home):
    result = submitting.submit("//J JOB\n// EXEC SORT\n//SORTOUT DD PATH='other/catalog.db'\n")
    assert "is the catalog's own" in result.errors[0]


def test_a_home_whose_data_is_on_another_disk_is_guarded(other_home):
    Path("far").mkdir()
    shutil.copy("other/catalog.db", "far")
    Path("disk").mkdir()
    Path("far/data").symlink_to("../disk")
    with pytest.raises(Kwic360Error, match="the catalog's own"):
        write_output(Path("far/data/a.txt"), [b""])


@pytest.mark.parametrize("name", ["data/a.txt", "catalog.db", "home/a.txt", "home/database/a.txt"])
def test_what_only_looks_like_part_of_a_home_is_written(name):
    shutil.copytree(submitting.ROOT / "tests/storage/home-version-1", "home")
    for content in (b"first", b"again"):
        write_output(Path(name), [content])
    assert Path(name).read_bytes() == b"again"


@pytest.mark.skipif(os.name == "nt", reason="there it is always copied")
def test_a_work_file_is_moved_into_place_with_the_permissions_of_the_old():
    Path("work").write_bytes(b"new")
    Path("a.txt").write_bytes(b"old")
    Path("a.txt").chmod(0o640)
    write_output(Path("a.txt"), Path("work"))
    assert Path("a.txt").samefile("work")
    assert Path("a.txt").stat().st_mode & 0o777 == 0o640
    assert files() == {"work": b"new", "a.txt": b"new"}


def test_a_work_file_on_another_disk_is_copied(monkeypatch):
    def link(*_):
        raise OSError(errno.EXDEV, "Invalid cross-device link")

    monkeypatch.setattr(os, "link", link)
    Path("work").write_bytes(b"new")
    write_output(Path("a.txt"), Path("work"))
    assert files() == {"work": b"new", "a.txt": b"new"}
