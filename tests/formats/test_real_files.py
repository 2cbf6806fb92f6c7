import io
import re
from pathlib import Path

import pymarc
import pytest
import rispy

from kwic360.indexing import documents
from kwic360.records.text import to_records
from tests.commands import command, saved

COUNTS = {
    "beebe-font.bib": 986,
    "zotero-bbt.bib": 506,
    "jabref.bib": 20,
    "scopus.ris": 10,
    "wos.ris": 10,
    "endnote.ris": 10,
    "ovid-psycinfo.ris": 10,
    "citavi.ris": 100,
    "zotero.csv": 10,
    "scopus.csv": 10,
    "gpo-covid-marc8.mrc": 181,
    "gpo-covid-utf8.mrc": 181,
    "isis-cds.iso": 150,
    "isis-cds-crlf.iso": 150,
    "isis-lilacs30.iso": 30,
    "isis-cepal-derived.iso": 236,
}
LITTER = re.compile(r"\\[A-Za-z'\"]|\^[a-z]|</|&#?\w+;|Ã[^A-Z]|\$[a-z]")


def assert_that_kwica_would_accept(deck):
    cards, flaws = to_records(deck.lines, 80)
    assert (flaws, documents.malformed(cards), documents.misnumbered(cards)) == ([], {}, {})
    keys = [(line[60:72] + line[74] + line[72:74]).encode("cp037") for line in deck.lines]
    assert keys == sorted(keys)


@pytest.mark.parametrize("name", COUNTS)
def test_a_real_file_gives_its_documents_and_survives_every_export(shared, name):
    deck = command("punch", shared / "data" / name)
    assert (deck.status, len(deck.documents)) == (0, COUNTS[name])
    assert [line for line in deck.lines if line[74] in "1234" and LITTER.search(line[:60])] == []
    assert_that_kwica_would_accept(deck)
    saved(deck.output, "deck")
    for export in ("out.ris", "out.csv", "out.mrc", "out.iso"):
        assert command("export", "deck", "-o", export).status == 0
        assert command("punch", export).lines == deck.lines
    assert len(rispy.loads(Path("out.ris").read_text("utf-8"))) == COUNTS[name]
    records = list(pymarc.MARCReader(io.BytesIO(Path("out.mrc").read_bytes())))
    assert [record["001"].data for record in records] == list(deck.documents)


def test_the_corpus_gives_all_its_documents(shared):
    deck = command("punch", shared / "data" / "corpus.tsv.gz")
    assert (deck.status, len({line[60:72] for line in deck.lines})) == (0, 63_430)
    assert_that_kwica_would_accept(deck)


@pytest.mark.parametrize(
    "names", [("gpo-covid-marc8.mrc", "gpo-covid-utf8.mrc"), ("isis-cds.iso", "isis-cds-crlf.iso")]
)
def test_two_exports_of_one_catalogue_give_one_deck(shared, names):
    first, second = (command("punch", shared / "data" / name) for name in names)
    assert first.lines == second.lines
