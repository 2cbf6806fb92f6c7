from pathlib import Path

import pytest

from kwic360.cli.wildcards import expanded
from kwic360.storage import places


@pytest.fixture(autouse=True)
def windows(own_directory, monkeypatch):
    monkeypatch.setattr(places, "ON_WINDOWS", True)
    Path("folder.bib").mkdir()
    for name in (
        "b.bib",
        "C.bib",
        "a.bib",
        "refs[1].ris",
        "refs1.ris",
        "water",
        "folder.bib/d.bib",
    ):
        Path(name).touch()


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("index *.bib -o out", "index a.bib b.bib C.bib -o out"),
        ("index --all-warnings ?.bib wat*", "index --all-warnings a.bib b.bib C.bib water"),
        ("index refs[1]*", "index refs[1].ris"),
        ("index */*.bib", "index folder.bib/d.bib"),
        ("index *.csv", "index *.csv"),
        ("search a*.bib wat*", "search a.bib wat*"),
        ("index a.bib --title wate?", "index a.bib --title wate?"),
        ("", ""),
    ],
)
def test_patterns_become_files_and_text_stays_text(given, meant):
    assert [Path(word).as_posix() for word in expanded(given.split())] == meant.split()


def test_an_absolute_pattern_is_expanded_and_a_file_never_becomes_an_option(tmp_path):
    Path("-o.txt").touch()
    _, relative, absolute = expanded(["index", "*.txt", str(tmp_path / "*.txt")])
    assert (relative[0], Path(relative).name, absolute) == (".", "-o.txt", str(tmp_path / "-o.txt"))


def test_other_hosts_leave_it_to_their_shells(monkeypatch):
    monkeypatch.setattr(places, "ON_WINDOWS", False)
    assert expanded(["index", "*.bib"]) == ["index", "*.bib"]
