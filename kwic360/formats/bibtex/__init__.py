"""BibTeX and biblatex entries as documents."""

import re
from collections.abc import Iterator, Mapping

import attrs
from bibtexparser.middlewares.names import (
    parse_single_name_into_parts,
    split_multiple_persons_names,
)

from kwic360.formats.bibtex import entries, tex
from kwic360.formats.bibtex.entries import Entry
from kwic360.formats.reading import Run
from kwic360.formats.source import Source
from kwic360.library.citation import Citation, as_extent, joined
from kwic360.library.document import Document
from kwic360.library.report import Report, quoted
from kwic360.punching.spelling import unpunctuated

_CROSSREF = re.compile(r"""crossref\s*=\s*[{"]\s*([^\s{}"]+)""", re.IGNORECASE)
# What is true of a book but not of each part of it.
_NOT_INHERITED = {
    "title", "subtitle", "crossref", "abstract", "keywords", "keyword", "subject", "note", "pages",
    "annote", "annotation", "doi", "url",
}  # fmt: skip
_LONGEST_CHAIN = 5
_PARTS = ("article", "conference", "inbook", "incollection", "inproceedings")
_NOTES = ("note", "addendum", "annote", "annotation")


def read(source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    return source.described("BibTeX"), _documents(source, run)


def _documents(source: Source, run: Run) -> Iterator[Document]:
    parents = _parents(source, run)
    for entry in entries.Reader(source, run).entries():
        _inherit(entry, parents, run.report)
        yield _Fields(entry, run).citation().document(entry.origin)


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


class _Fields:
    def __init__(self, entry: Entry, run: Run) -> None:
        self._entry = entry
        self._run = run

    def citation(self) -> Citation:
        text = self._text
        title = text("title") or text("booktitle")
        source = text("journaltitle", "journal", "booktitle", "series", "howpublished")
        return Citation(
            id=self._entry.key,
            title=title,
            subtitle=text("subtitle"),
            authors=self._names("author"),
            editors=self._names("editor"),
            source=source if source != title else text("series"),
            volume=text("volume"),
            issue=text("number", "issue"),
            pages=self._pages(),
            edition=text("edition"),
            place=text("address", "location"),
            publisher=text("publisher", "school", "institution", "organization"),
            year=text("year", "date"),
            descriptors=[
                term for name in ("keywords", "keyword", "subject") for term in self._terms(name)
            ],
            synopsis=text("abstract"),
            notes=[note for name in _NOTES if (note := text(name))],
            codes=[code] if (code := text("lccn", "callnumber")) else [],
            isbn=text("isbn").partition(" ")[0].rstrip(",;"),
            doi=tex.to_address(self._tex("doi")),
            url=tex.to_address(self._tex("url")),
        )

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
        texts = (tex.to_text(self._tex(name), self._run.tex_macros) for name in names)
        return next(filter(None, texts), "")

    def _pages(self) -> str:
        pages = self._text("pages").removesuffix("-??").removesuffix("various")
        return pages if self._entry.kind in _PARTS else as_extent(pages)

    def _names(self, field: str) -> list[str]:
        names = []
        for name in split_multiple_persons_names(tex.with_letters(self._tex(field))):
            if name.lower() not in ("others", "et al.", "et~al."):
                parts = parse_single_name_into_parts(name, strict=False)
                groups = (parts.von + parts.last, parts.first, parts.jr)
                macros = self._run.tex_macros
                names.append(joined(", ", *(tex.to_text(" ".join(g), macros) for g in groups)))
        return [name for name in names if name.strip("? ")]

    def _terms(self, field: str) -> list[str]:
        text = self._text(field)
        # A library's heading, such as "Names, Personal -- England", has commas of its own.
        terms = text.split(";" if re.search(";| -- |—", text) else ",")
        return [unpunctuated(term) for term in terms]
