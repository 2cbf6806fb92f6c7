"""What an entry takes from those that its ``crossref`` and ``xdata`` name, as biblatex has it."""

import re
from collections.abc import Callable, Iterable, Mapping

import attrs

from kwic360.formats.bibtex.entries import Entry, Passage, Reader
from kwic360.formats.format import Run
from kwic360.library.report import Report, quoted

_LINK = re.compile(r"""(?:crossref|xdata)\s*=\s*[{"]([^{}"]+)""")
_LONGEST_CHAIN = 5
_MOST_PARENTS = 50
# What is true of a book but not of each part of it.
_OWN = {
    "title", "subtitle", "titleaddon", "shorttitle", "crossref", "xdata", "abstract", "keywords",
    "keyword", "subject", "note", "pages", "annote", "annotation", "doi", "url", "entrysubtype",
    "eprint", "pmid", "ids", "kwic360",
}  # fmt: skip
# An entry that has one of a group takes none of it.
_GROUPS = ({"date", "year"}, {"journal", "journaltitle"}, {"address", "location"})
_WHOLES = {"book", "collection", "proceedings", "reference"}


def parents_in(name: str, passages: Callable[[], Iterable[Passage]], run: Run) -> dict[str, Entry]:
    """The entries that others refer to. They usually come last, so they are read beforehand."""
    texts = (text.lower() for _, text in passages())
    wanted = {
        key.strip()
        for text in texts
        if "crossref" in text or "xdata" in text
        for keys in _LINK.findall(text)
        for key in keys.split(",")
    }
    if not wanted:
        return {}
    rehearsal = attrs.evolve(
        run, report=Report(lambda _: None), bibtex_strings=dict(run.bibtex_strings)
    )
    parents: dict[str, Entry] = {}
    for entry in Reader(name, rehearsal).entries_among(wanted, passages()):
        parents.setdefault(entry.key.lower(), entry)
    return parents


def inherit(entry: Entry, parents: Mapping[str, Entry], report: Report) -> None:
    seen = {entry.key.lower()}

    def completed(child: Entry, depth: int) -> dict[str, str]:
        fields = dict(child.fields)
        links = [("xdata", key) for key in reversed(fields.pop("xdata", "").split(","))]
        for link, key in [*links, ("crossref", fields.pop("crossref", ""))]:
            key = key.strip()
            if (
                not key
                or key.lower() in seen
                or depth > _LONGEST_CHAIN
                or len(seen) > _MOST_PARENTS
            ):
                continue
            seen.add(key.lower())
            if parent := parents.get(key.lower()):
                offered = completed(parent, depth + 1)
                _take(offered if link == "xdata" else _passed_on(offered, parent, child), fields)
            else:
                reason = f"{link} {quoted(key)} is not in this file. Add that entry."
                report.warn(entry.origin, reason)
        return fields

    if "crossref" in entry.fields or "xdata" in entry.fields:
        fields = completed(entry, 1)
        entry.fields.clear()
        entry.fields.update(fields)


def _passed_on(fields: dict[str, str], parent: Entry, child: Entry) -> dict[str, str]:
    """A parent's title is that of the work in volumes, the journal or the book that holds it."""
    if parent.kind.startswith("mv") or (parent.kind in _WHOLES and child.kind in _WHOLES):
        level = "main"
    else:
        level = "journal" if parent.kind == "periodical" else "book"
    passed = {name: value for name, value in fields.items() if name not in _OWN}
    if level == "main" and not parent.kind.startswith("mv"):
        # BibTeX's parents repeat their title as a booktitle.
        passed.pop("booktitle", None)
    if not passed.get(f"{level}title"):
        passed |= {level + name: fields[name] for name in ("title", "subtitle") if name in fields}
    if child.kind == "inbook" and child.fields.get("author") and "author" in fields:
        passed.setdefault("bookauthor", fields["author"])
    return passed


def _take(offered: Mapping[str, str], fields: dict[str, str]) -> None:
    had = {name for name, value in fields.items() if value}
    had = had.union(*(group for group in _GROUPS if group & had))
    if fields.get("date") or fields.get("year", offered.get("year")) != offered.get("year"):
        had |= {"month", "day"}
    fields.update((name, value) for name, value in offered.items() if name not in had)
