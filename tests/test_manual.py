"""The README's commands work, and the manual's pages lead where they say."""

import os
import re
import shlex
from pathlib import Path

import pytest

from tests.commands import command
from tests.submitting import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
LONG_PAGE = 150


def prose(page):
    return re.sub(r"(?ms)^```.*?^```|^    [^\n]*", "", page.read_text("utf-8"))


def links(page):
    found = re.findall(r"\]\(([^)\s]+)\)", re.sub("`[^`\n]*`", "", prose(page)))
    return [link.partition("#")[::2] for link in found if "://" not in link]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_the_commands_of_the_readme_run_in_their_order(monkeypatch):
    monkeypatch.delenv("VISUAL", raising=False)
    monkeypatch.setenv("EDITOR", "sed -i s/think/thought/")
    lines = re.findall(r"(?m)^    ((?:kwic360|cd) .*)", PAGES[0].read_text("utf-8"))
    for program, *words in (shlex.split(line, comments=True) for line in lines):
        if program == "cd":
            os.chdir(*words)
        else:
            outcome = command(*words)
            assert outcome.status == 0, (words, outcome.messages)
    assert Path("journal/journal.pdf").read_bytes().startswith(b"%PDF")
    assert len(list(Path("index").glob("*.pdf"))) == 6
    exported = Path("library.bib").read_text("utf-8")
    assert exported.count("\n@") + 1 == 16
    assert "Łukasiewicz" in exported and "As we may thought" in exported


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for file, anchor in links(page):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


def test_every_page_is_linked_to_from_another():
    linked = {(page.parent / file).resolve() for page in PAGES for file, _ in links(page) if file}
    assert set(PAGES[1:]) <= linked


def test_a_long_page_starts_with_its_contents():
    long = [page for page in PAGES if page.read_text("utf-8").count("\n") > LONG_PAGE]
    assert long
    assert [page.name for page in long if prose(page).split("\n## ")[0].count("](#") < 3] == []
