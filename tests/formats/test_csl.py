import json

from hypothesis import given, settings

from kwic360.formats import csl
from tests.commands import AUTHORS, punched
from tests.formats.reading import assert_read_or_refused_by_name, exported, items, mutations

ITEM = {
    "id": "a",
    "type": "journal-article",
    "title": ["Salt\nflats"],
    "author": [
        {"family": "Berg", "given": "Anna", "non-dropping-particle": "van den"},
        {"literal": "David L. Mobley"},
        {"literal": "Red Andina"},
    ],
    "issued": {"date-parts": [["1987", 5]]},
    "note": "PMID: 12\nPMCID: PMC3\nWith maps.",
    "accessed": {"raw": "2020"},
}


def test_an_item_is_read_as_zotero_and_crossref_write_it():
    assert items(json.dumps({"message": {"items": [ITEM]}})) == [
        {
            "id": "a",
            "type": "article-journal",
            "author": [
                {"family": "van den Berg", "given": "Anna"},
                {"family": "Mobley", "given": "David L."},
                {"literal": "Red Andina"},
            ],
            "title": "Salt flats",
            "PMID": "12",
            "note": "With maps.",
            "issued": {"date-parts": [[1987, 5]]},
            "PMCID": "PMC3",
        }
    ]
    assert "source: fields not used: accessed." in punched(json.dumps([ITEM])).messages


def test_nesting_has_a_limit_that_brackets_in_texts_do_not_count_towards():
    def nested(depth):
        return f'[{{"title": "{"[" * 99}", "x": {"[" * (depth - 2)}{"]" * (depth - 2)}}}]'

    assert punched(nested(50)).status == 0
    assert "nested too deeply to be CSL-JSON: the limit is 50" in punched(nested(51)).messages


def test_a_file_and_an_item_have_limits(monkeypatch):
    deck = punched(json.dumps([{"title": "Tin"}, {"title": "x" * 1_000_001}]))
    assert (deck.status, deck.titles) == (8, ["Tin"])
    monkeypatch.setattr(csl, "LARGEST_FILE", 10)
    assert "over JSON's limit of 10 bytes" in punched(json.dumps([ITEM])).messages


def test_a_real_file_gives_its_people(shared):
    deck = punched((shared / "data" / "more" / "csl.json").read_bytes())
    assert len(deck.documents) == 77
    assert ["Lord, Phillip", "Marshall, Lindsay"] in [
        d.get(AUTHORS) for d in deck.documents.values()
    ]


@settings(max_examples=60)
@given(mutations(json.dumps([ITEM]).encode()))
def test_a_damaged_file_is_read_or_refused(content):
    assert_read_or_refused_by_name(exported(content, "csl-json", "--from", "csl-json"))


def test_a_season_is_no_month():
    item = {"title": "Salt", "issued": {"date-parts": [[1999, 21]]}}
    assert items(json.dumps(item))[0]["issued"] == {"date-parts": [[1999]]}


def test_json_lines_are_refused_as_what_they_are():
    outcome = exported('{"title": "Salt"}\n{"title": "Tin"}\n', "ris")
    assert (outcome.status, "source:2: a second JSON text" in outcome.messages) == (12, True)
