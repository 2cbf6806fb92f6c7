import sys
from pathlib import Path

from kwic360.cli import main
from kwic360.jobs.thesaurus import load
from tests.commands import command, saved
from tests.library.thesaurus.samples import EDUCATION, contents, typed
from tests.submitting import ROOT


def thesaurus(text, *options):
    Path("t.txt").write_text(text, encoding="utf-8")
    return main(["thesaurus", "t.txt", *options])


def test_it_prints_both_parts_and_writes_both_forms(capsys):
    assert thesaurus(EDUCATION, "-o", "out") == 0
    assert capsys.readouterr().out.startswith("Printed 4 concepts in 3 languages:")
    assert "TOTALS" not in Path("out/by-subject.txt").read_text("utf-8")
    spanish = Path("out/index-es.txt").read_text("utf-8")
    assert spanish.partition("\n")[0].endswith("PAGE 1")
    assert "TRÁFICO" in spanish and "TRADE" not in spanish
    assert contents(load("out/skos.ttl")) == contents(load("out/typed.txt")) == contents(typed())


def test_a_faulty_thesaurus_writes_nothing(capsys):
    assert thesaurus("A\n BT B\n") == 12
    assert capsys.readouterr().err.startswith("t.txt:2: BT B names no descriptor.")
    assert not Path("thesaurus").exists()


def test_its_source_is_never_replaced(capsys):
    thesaurus(EDUCATION)
    assert main(["thesaurus", "thesaurus/typed.txt"]) == 12
    assert "is also an input" in capsys.readouterr().err


def test_without_the_extra_all_but_the_skos_is_written(capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyoxigraph", None)
    assert thesaurus("WATER AND ICE\n") == 0
    assert "pip install pyoxigraph" in capsys.readouterr().err
    names = {path.name for path in Path("thesaurus").iterdir()}
    assert names == {"by-subject.txt", "index.txt", "typed.txt"}
    assert "\nAND\n" not in Path("thesaurus/index.txt").read_text("utf-8")


def test_the_example_in_the_manual_is_a_thesaurus():
    page = (ROOT / "docs" / "thesaurus.md").read_text("utf-8")
    example = page.partition("```text schools.txt\n")[2].partition("```")[0]
    assert typed(example).descriptor("école de commerce", "es") == "ENSEÑANZA COMERCIAL"


def test_the_order_of_a_skos_file_shows_in_nothing_that_is_written():
    statements = [
        *(f"<{n}> a s:Concept; s:prefLabel '{n}'@en, '{n}o'@es; s:altLabel 'Z'@en." for n in "ABC"),
        *(f"<A> s:related <{n}>." for n in "BC"),
        "<F> a s:Collection; s:notation '1'; s:member <A>, <B>, <C>.",
        *(f"<F> s:prefLabel '{code}'@{code}." for code in ("en", "es", "fr")),
        "<A> s:prefLabel 'Ae'@fr.",
    ]
    prefix, written = "@prefix s: <http://www.w3.org/2004/02/skos/core#>.\n", []
    for name, lines in (("a", statements), ("b", statements[::-1])):
        command("thesaurus", saved(prefix + "\n".join(lines), "t.ttl"), "-o", name)
        written.append({path.name: path.read_text("utf-8") for path in Path(name).iterdir()})
    assert written[0] == written[1]
