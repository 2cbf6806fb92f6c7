"""The examples of docs/searching.md, run as they are written."""

import re
import shlex
from pathlib import Path

import pytest

import kwic360
from tests.commands import command, saved

PAGE = (Path(__file__).parents[2] / "docs" / "searching.md").read_text("utf-8")


def blocks(kind):
    """The fenced blocks of one kind: each with the word after the kind, and its text."""
    return re.findall(rf"(?ms)^```{kind} ?(\S*)\n(.*?)^```", PAGE)


@pytest.fixture(autouse=True)
def files_of_the_page(own_directory):
    for name, text in blocks("text"):
        saved(text, name)


def test_the_commands_print_what_the_page_shows():
    assert len(blocks("console")) >= 3
    for _, example in blocks("console"):
        line, _, shown = example.partition("\n")
        outcome = command(*shlex.split(line.removeprefix("$ kwic360 ")))
        assert outcome.output.decode() + outcome.messages == shown


def test_the_searches_in_the_table_find_what_it_says():
    rows = re.findall(r"(?m)^\| `(.+?)` \|.*\| ([\d, ]+|none) \|$", PAGE)
    assert len(rows) > 20
    for query, references in rows:
        outcome = command("search", "andes.cards", query, "--anyfile", "groups.txt", "--references")
        expected = (4, []) if references == "none" else (0, references.split(", "))
        assert (outcome.status, outcome.lines) == expected, query


def test_the_job_finds_a_document_for_each_desk():
    assert kwic360.submit("desks.jcl", home=Path("home"), spool=Path("spool")).steps[0].code == 0
    cards = Path("hits.cards").read_text("utf-8").splitlines()
    assert {card[60:72].strip() for card in cards} == {"2", "4"}
