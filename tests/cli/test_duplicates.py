"""``kwic360 duplicates``, and duplicates in the other commands."""

import csv
import gzip
import json
import random
from pathlib import Path

import pytest

from tests.collection.keeping import FISH, RAIN, SALT, ris
from tests.commands import card, command, saved


@pytest.fixture
def files():
    """As two databases export them: only the DOI shows that the second is in both."""
    scopus = [SALT | {"ID": "s1", "KW": "Salt"}, RAIN | {"ID": "s2", "DO": "10.1000/r"}]
    pubmed = [
        RAIN | {"ID": "p1", "DO": "10.1000/R", "TI": f"{RAIN['TI']} (Peru)", "AB": "Wet."},
        SALT | {"ID": "p2", "KW": "Deserts"},
        FISH | {"ID": "p3"},
        FISH | {"ID": "p4", "TI": f"Erratum: {FISH['TI']}"},
    ]
    return [ris(*scopus, name="scopus.ris"), ris(*pubmed, name="pubmed.ris")]


@pytest.mark.parametrize("width", ["80", "200"])
def test_groups_are_shown_side_by_side_with_the_reason(files, monkeypatch, width):
    monkeypatch.setenv("COLUMNS", width)
    outcome = command("duplicates", *files)
    rows = [line.split()[1:] for line in outcome.lines if line.startswith("  Reference")]
    assert rows == [["s1", "p2"], ["s2", "p1"], ["p3", "p4"]]
    reasons = [line for line in outcome.lines if line[:1].strip()]
    assert reasons[1] == "Sure: the same DOI."
    assert reasons[2].startswith("Doubtful")
    assert "only one is the erratum." in " ".join(outcome.output.decode().split())
    assert "2 duplicates in 2 sure groups, and 1 doubtful pair" in outcome.messages


def test_references_are_those_of_the_sure_groups_alone(files):
    assert command("duplicates", *files, "--references").lines == ["s1 p2", "s2 p1"]


@pytest.mark.parametrize("words", [["index"], ["punch"], ["export", "--format", "ris"]])
def test_a_command_says_how_many_it_saw_and_merges_them_only_when_asked(files, words):
    seen = command(*words, *files).messages
    assert "2 likely duplicates" in seen and "6 records read: 6 " in seen
    merged = command(*words, *files, "--merge-duplicates").messages
    assert "2 duplicates merged; 1 doubtful pair not" in merged and "6 records read: 4 " in merged
    assert "duplicate" not in command(*words, files[0]).messages


def test_two_exports_that_share_dois_are_indexed_and_found_once(files):
    command("index", *files, "--merge-duplicates", "--only", "bibliography")
    assert Path("index/bibliography.txt").read_text("utf-8").lower().count("rainfall") == 1
    hits = command("search", files[1], "TITLE = ANCHOVY", "--references", "--merge-duplicates")
    assert hits.lines == ["p3", "p4"]


def test_a_merged_record_is_the_first_with_what_the_others_add(files):
    exported = command("export", *files, "--merge-duplicates", "--format", "csl-json")
    salt, rain, *_ = json.loads(exported.output)
    assert (rain["id"], rain["title"], rain["abstract"]) == ("s2", RAIN["TI"], "Wet.")
    assert "Salt" in salt["keyword"] and "Deserts" in salt["keyword"]


def test_a_document_of_a_deck_keeps_its_reference_when_it_is_merged(files):
    texts = {"1": "SMITH, A.", "2": SALT["TI"].upper(), "3": "LIMA, 2020"}
    deck = saved("".join(f"{card(text, '0007', 1, kind)}\n" for kind, text in texts.items()))
    merged = command("punch", files[0], deck, "--merge-duplicates").documents
    assert list(merged) == ["s2", "0007"] and merged["0007"]["4"] == ["Salt"]


@pytest.mark.parametrize(("name", "recall"), [("respiratory", 0.92), ("haematology", 0.85)])
def test_precision_and_recall_on_sets_that_people_labelled(shared, name, recall):
    with gzip.open(shared / f"data/more/dedupe-{name}.csv.gz", "rt", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    random.Random(1972).shuffle(rows)
    gold = {f"r{n}": row.pop("gold_group") for n, row in enumerate(rows)}
    with Path("set.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(row | {"ID": f"r{n}"} for n, row in enumerate(rows))
    groups = [line.split() for line in command("duplicates", "set.csv", "--references").lines]
    rightly = sum(len(group) - len({gold[each] for each in group}) for group in groups)
    assert rightly / sum(len(group) - 1 for group in groups) >= 0.99
    assert rightly / (len(gold) - len(set(gold.values()))) >= recall
