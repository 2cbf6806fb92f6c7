"""BibTeX and biblatex entries as citations."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import attrs
from bibtexparser.middlewares.names import (
    parse_single_name_into_parts,
    split_multiple_persons_names,
)

from kwic360.formats.bibtex import entries
from kwic360.formats.bibtex.entries import Entry
from kwic360.formats.format import Run
from kwic360.formats.source import Source
from kwic360.library import dates, tex
from kwic360.library.citation import (
    CSL_KINDS,
    FROM_CARDS,
    PARTS,
    Citation,
    as_extent,
    as_from_cards,
)
from kwic360.library.cleaning import joined, unpunctuated
from kwic360.library.description import Description
from kwic360.library.names import Name
from kwic360.library.remainder import completed
from kwic360.library.report import Report, quoted

_CROSSREF = re.compile(r"""crossref\s*=\s*[{"]\s*([^\s{}"]+)""", re.IGNORECASE)
# What is true of a book but not of each part of it.
_NOT_INHERITED = {
    "title", "subtitle", "crossref", "abstract", "keywords", "keyword", "subject", "note", "pages",
    "annote", "annotation", "doi", "url",
}  # fmt: skip
_LONGEST_CHAIN = 5
REMAINDER = "kwic360"

# Of the types of one kind, the first is the one that is written.
KINDS = {
    "article": "article-journal", "book": "book", "incollection": "chapter", "inbook": "chapter",
    "inproceedings": "paper-conference", "conference": "paper-conference", "techreport": "report",
    "report": "report", "phdthesis": "thesis", "mastersthesis": "thesis", "thesis": "thesis",
    "proceedings": "book", "collection": "book", "mvbook": "book", "manual": "book",
    "booklet": "pamphlet", "unpublished": "manuscript", "online": "webpage",
    "electronic": "webpage", "www": "webpage", "periodical": "periodical", "patent": "patent",
    "dataset": "dataset", "software": "software", "inreference": "entry-encyclopedia", "misc": "",
}  # fmt: skip
NAMES = {
    "authors": "author", "editors": "editor", "translators": "translator",
    "book_authors": "bookauthor", "series_editors": "serieseditor", "contributors": "collaborator",
}  # fmt: skip
TEXTS = {
    "original_title": ("origtitle",), "series": ("series",), "volume": ("volume",),
    "edition": ("edition",), "place": ("address", "location"), "event": ("eventtitle",),
    "genre": ("type",), "language": ("language", "langid"), "synopsis": ("abstract",),
    "isbn": ("isbn",), "issn": ("issn",), "pmid": ("pmid",),
}  # fmt: skip
_NOTES = ("note", "addendum", "annote", "annotation")


def descriptions(source: Source, run: Run) -> Iterator[Description]:
    parents = _parents(source, run)
    for entry in entries.Reader(source, run).entries():
        _inherit(entry, parents, run.report)
        yield Description.of_citation(entry.origin, Fields(entry, run).citation())


def _parents(source: Source, run: Run) -> dict[str, Entry]:
    """The entries that others refer to. They usually come last, so they are read beforehand."""
    wanted = {
        key.lower()
        for _, text in entries.passages(source.lines(quietly=True))
        for key in _CROSSREF.findall(text)
    }
    if not wanted:
        return {}
    rehearsal = attrs.evolve(
        run, report=Report(lambda _: None), bibtex_strings=dict(run.bibtex_strings)
    )
    parents: dict[str, Entry] = {}
    for entry in entries.Reader(source, rehearsal).entries_among(wanted):
        parents.setdefault(entry.key.lower(), entry)
    return parents


def _inherit(entry: Entry, parents: Mapping[str, Entry], report: Report) -> None:
    child = entry
    for _ in range(_LONGEST_CHAIN):
        if not (key := child.fields.get("crossref", "").strip()):
            return
        if key.lower() not in parents:
            report.warn(
                entry.origin, f"crossref {quoted(key)} is not in this file. Add that entry."
            )
            return
        child = parents[key.lower()]
        inherited = {"booktitle": child.fields.get("title", ""), **child.fields}
        for name, value in inherited.items():
            if name not in _NOT_INHERITED and not entry.fields.get(name):
                entry.fields[name] = value


class Fields:
    def __init__(self, entry: Entry, run: Run) -> None:
        self._entry = entry
        self._run = run

    def citation(self) -> Citation:
        text, entry = self._text, self._entry
        subtype = text("entrysubtype")
        kind = subtype if subtype in CSL_KINDS else KINDS.get(entry.kind, "")
        title = text("title") or text("booktitle")
        container = text("journaltitle", "journal", "booktitle")
        pages = text("pages").removesuffix("-??").removesuffix("various")
        number, issue = text("number"), text("issue")
        if kind in PARTS:
            number, issue = text("eid"), number or issue
        found: dict[str, Any] = {field: text(*names) for field, names in TEXTS.items()}
        found |= {role: self._names(name) for role, name in NAMES.items()}
        is_marked = text("database") == FROM_CARDS
        if not (container or found["series"] or is_marked):
            container = text("howpublished")
        found |= {
            "id": entry.key,
            "kind": kind,
            "title": title,
            "subtitle": text("subtitle"),
            "container": container * (container != title),
            "issue": issue,
            "number": number,
            "pages": pages if kind in PARTS else as_extent(pages),
            "extent": text("pagetotal"),
            "publisher": text("publisher", "school", "institution", "organization"),
            "date": dates.with_year(
                text("date") or text("month") * bool(text("year")), text("year")
            ),
            "descriptors": [
                term for name in ("keywords", "keyword", "subject") for term in self._terms(name)
            ],
            "notes": list(map(text, _NOTES)),
            "codes": [text("lccn")] if text("lccn") else text("callnumber").split("; "),
            "isbn": found["isbn"].partition(" ")[0].rstrip(",;"),
            "doi": tex.to_address(self._tex("doi")),
            "url": tex.to_address(self._tex("url")),
        }
        if is_marked:
            found["publisher"] = found["publisher"] or text("howpublished")
        citation = self._run.cited(entry.origin, found, verbatim=is_marked)
        rest = entry.fields.get(REMAINDER, "")
        return completed(as_from_cards(citation) if is_marked else citation, rest)

    def _tex(self, name: str) -> str:
        if macro := self._entry.undefined.pop(name, None):
            self._run.report.warn(
                self._entry.origin,
                f"{name} uses the macro {quoted(macro)}, which no @String defines; "
                "its name stands for it.",
            )
        # A no-break space or a NUL would hide the "and" between two names.
        value = " ".join(self._entry.fields.get(name, "").replace("\0", " ").split())
        # Question marks are the custom for what the compiler could not find out.
        return value if value.strip("?- ") else ""

    def _text(self, *names: str) -> str:
        """The first of these fields that has a value."""
        present = (name for name in names if name in self._entry.fields)
        texts = (tex.to_text(self._tex(name), self._run.tex_macros) for name in present)
        return next(filter(None, texts), "")

    def _names(self, field: str) -> list[Name]:
        if field not in self._entry.fields:
            return []
        names = []
        for name in split_multiple_persons_names(tex.with_letters(self._tex(field))):
            if name.lower() not in ("others", "et al.", "et~al."):
                parts = parse_single_name_into_parts(name, strict=False)
                groups = (parts.von + parts.last, parts.first, parts.jr)
                macros = self._run.tex_macros
                text = joined(", ", *(tex.to_text(" ".join(g), macros) for g in groups))
                # Braces round the whole keep a body's name from being inverted.
                names.append(Name(text, is_body=parts.last == [name] and name.startswith("{")))
        return [name for name in names if name.text.strip("? ")]

    def _terms(self, field: str) -> list[str]:
        text = self._text(field)
        # A library's heading, such as "Names, Personal -- England", has commas of its own.
        terms = text.split(";" if re.search(";| -- |—", text) else ",")
        return [unpunctuated(term) for term in terms]
