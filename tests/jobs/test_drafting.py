"""Processes that share the reading of a source give the cards and the messages of one."""

import gzip
import os
from pathlib import Path

import pytest

from kwic360.formats.format import Reading, Run
from kwic360.formats.source import Source
from kwic360.formats.table import every_format
from kwic360.jobs import drafting, forking
from kwic360.library.report import Report
from tests.commands import command

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")

# Each has faults for the finder, the reader, the keypunch and the numbering to tell of.
SOURCES = {
    "a.csv": "id,author,title,year\n"
    + """r{n},"Paz, Ana",Agua {n},1972
r0,Luis Vega Eva Soto Bo Li,Вода,197x5
r{n}b,"Paz, Ana"
,,,1970
a long id of {n},"Paz, Ana",Agua {n},1972
r{n}c,a,b,c,d,e,f
""",
    "a.bib": """@String{{j{n} = "Tierra {n}"}}
@Article{{k{n}, title = {{\\Odd{n}{{Agua}}}}, journal = j{n}, note = nowhere, odd{n} = {{x}}}}
@Book{{k0, author = {{Paz, Ana}}, crossref = {{absent}}, year = 1972}}
@Book{{broken{n}, title = {{Trigo
""",
    "a.ris": """TY  - JOUR\nID  - r{n}\nTI  - Agua\nZ{n}  - x\nER  - \n
TY  - BOOK\nID  - r0\nAU  - Вега, Луис\n
""",
    "a.txt": "Agua y trigo\n\nВода {n}\nEl  <i>riego</i> {n}\nAgua y trigo\n",
}


def written(name):
    head, _, records = SOURCES[name].partition("\n") if ".csv" in name else ("", "", SOURCES[name])
    text = head + "\n" * bool(head) + "".join(records.format(n=n) for n in range(7))
    Path(name).write_text(text, "utf-8")
    return name


@pytest.fixture
def sharing(monkeypatch):
    """Turns the sharing on, and gives a list that grows with each batch from another process."""

    def start():
        batches, repeated = [], drafting._Ahead.repeated

        def counted(ahead, *arguments):
            batches.append(ahead)
            return repeated(ahead, *arguments)

        monkeypatch.setattr(drafting._Ahead, "repeated", counted)
        monkeypatch.setattr(drafting, "_WORTH_SHARING", 0)
        monkeypatch.setattr(drafting, "_FEWEST", 4)
        monkeypatch.setattr(forking, "processes", lambda: 3)
        return batches

    return start


@pytest.mark.parametrize("options", [[], ["--number"], ["--update", "--after", "00100"]])
@pytest.mark.parametrize("name", SOURCES)
def test_the_deck_and_the_messages_are_those_of_one_process(name, options, sharing):
    words = "punch", written(name), name, "--all-warnings", *options
    alone = command(*words)
    batches = sharing()
    assert command(*words) == alone
    assert len(batches) >= 4
    assert "transliterated" in alone.messages or "TeX macros not known" in alone.messages


def test_the_expanded_copy_of_a_source_outlasts_the_other_processes(sharing):
    Path("a.bib.gz").write_bytes(gzip.compress(Path(written("a.bib")).read_bytes()))
    alone = command("punch", "a.bib.gz")
    batches = sharing()
    assert command("punch", "a.bib.gz") == alone
    assert batches


def test_the_batches_of_a_process_that_dies_are_read_again(sharing, monkeypatch):
    alone = command("punch", written("a.csv"))
    batches = sharing()
    monkeypatch.setattr(drafting._Ahead, "of", lambda *_: os._exit(1))
    assert command("punch", "a.csv") == alone
    assert not batches


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs /proc")
@pytest.mark.parametrize("format", [f for f in every_format() if f.find], ids=lambda f: f.name)
def test_a_finder_has_no_file_open_before_the_processes_part(format):
    """They would share its position, and each read only a part."""

    def open_files():
        return [link.resolve() for link in Path("/proc/self/fd").iterdir()]

    path = Path(written("a.csv")).resolve()
    with path.open():
        assert path in open_files()
    run = Run(Reading(), Report(lambda _: None))
    _, found = format.find(Source("a.csv", Path()), run)
    assert path not in open_files()
    del found
