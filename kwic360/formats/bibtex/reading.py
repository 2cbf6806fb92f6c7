"""BibTeX and biblatex entries as citations."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import Any

from kwic360.formats.bibtex import entries, inheritance, names
from kwic360.formats.bibtex.entries import Entry, Passage
from kwic360.formats.format import Run, Unread
from kwic360.formats.kinds import kind_named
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
from kwic360.library.report import quoted

REMAINDER = "kwic360"
# A file is gone through three times, and one that is no larger is kept in memory for that.
_KEPT_BYTES = 8 << 20
_NO_DOCUMENTS = ("xdata", "set", "control", "ieeetranbstctl")

# Of the types of one kind, the first is the one that is written.
KINDS = {
    "article": "article-journal", "book": "book", "incollection": "chapter", "inbook": "chapter",
    "inproceedings": "paper-conference", "conference": "paper-conference", "techreport": "report",
    "report": "report", "phdthesis": "thesis", "mastersthesis": "thesis", "thesis": "thesis",
    "proceedings": "book", "collection": "book", "mvbook": "book", "manual": "book",
    "booklet": "pamphlet", "unpublished": "manuscript", "online": "webpage",
    "electronic": "webpage", "www": "webpage", "periodical": "periodical", "patent": "patent",
    "dataset": "dataset", "software": "software", "inreference": "entry-encyclopedia", "misc": "",
    "mvcollection": "book", "mvproceedings": "book", "reference": "book", "mvreference": "book",
    "bookinbook": "chapter", "suppbook": "chapter", "suppcollection": "chapter",
    "suppperiodical": "article-journal",
}  # fmt: skip
_MORE_KINDS = {
    "letter": "personal_communication", "movie": "motion_picture", "video": "motion_picture",
    "audio": "song", "music": "song", "image": "graphic", "jurisdiction": "legal_case",
}  # fmt: skip
_SUBTYPES = {"magazine": "article-magazine", "newspaper": "article-newspaper"}
# In each of these tables too, the first field is the one that is written.
NAMES = {
    "authors": ("author", "authors"), "editors": ("editor", "editors"),
    "translators": ("translator",), "book_authors": ("bookauthor",),
    "series_editors": ("serieseditor",),
    "contributors": (
        "collaborator", "editora", "editorb", "editorc", "annotator", "commentator",
        "introduction", "foreword", "afterword", "holder",
    ),
}  # fmt: skip
TEXTS = {
    "original_title": ("origtitle",), "series": ("series",), "volume": ("volume",),
    "edition": ("edition",), "place": ("address", "location", "city", "venue"),
    "event": ("eventtitle",), "genre": ("type",), "language": ("language", "langid"),
    "synopsis": ("abstract",), "isbn": ("isbn",), "issn": ("issn",),
    "pmid": ("pmid", "pubmed_id", "pubmedid"),
}  # fmt: skip
IDENTIFIERS = {
    "pmcid": "PMCID", "arxivid": "arXiv", "arxiv": "arXiv", "isrn": "ISRN", "ismn": "ISMN",
    "mrnumber": "MR", "zbl": "Zbl", "oclc": "OCLC",
}  # fmt: skip
ARCHIVES = {"arxiv": "arXiv", "jstor": "JSTOR", "hdl": "hdl", "googlebooks": "GoogleBooks"}
_NOTES = ("note", "addendum", "annote", "annotation", "notes")
_TERMS = ("keywords", "keyword", "subject", "author_keywords", "keywords-plus", "mendeley-tags")
# biblatex's keys for words that it would put in the language of the paper.
_KEYS = {
    "phdthesis": "PhD thesis", "mathesis": "Master's thesis", "bathesis": "Bachelor's thesis",
    "candthesis": "Candidate thesis", "techreport": "Technical report",
    "resreport": "Research report", "inpress": "in press", "inpreparation": "in preparation",
}  # fmt: skip
_ARXIV = re.compile(r"(?i)(?:arxiv:)?(?:\d{4}\.\d{4,5}|[a-z.-]+/\d{7})(?:v\d+)?")
_LONE_ADDRESS = re.compile(r"(?:\\url\{)?https?://\S+")
# Most values are like this, and print as they are written.
_PLAIN = re.compile(r"[A-Za-z0-9]++(?:[.,:;/)]*+[ -]?[A-Za-z0-9(]++)*+[.)]?")
_HEADINGS = re.compile(";| -- |—")


def found(source: Source, run: Run) -> Iterator[Unread]:
    kept = cache(lambda: list(entries.passages(source.lines())))

    def passages(quietly: bool) -> Iterable[Passage]:
        return kept() if source.size <= _KEPT_BYTES else entries.passages(source.lines(quietly))

    parents = inheritance.parents_in(source.name, partial(passages, quietly=True), run)
    every = entries.Reader(source.name, run).entries(passages(quietly=False))
    return _documents(every, parents, run)


def _documents(every: Iterable[Entry], parents: dict[str, Entry], run: Run) -> Iterator[Unread]:
    for entry in every:
        if entry.kind not in _NO_DOCUMENTS:
            inheritance.inherit(entry, parents, run.report)
            yield partial(_description, entry)


def _description(entry: Entry, run: Run) -> Description:
    return Description.of_citation(entry.origin, Fields(entry, run).citation())


def kind_of(entry_type: str) -> str:
    known = KINDS.get(entry_type, _MORE_KINDS.get(entry_type))
    return kind_named(entry_type) if known is None else known


class Fields:
    """Each field of the entry is taken once, and those that are left were not used."""

    def __init__(self, entry: Entry, run: Run) -> None:
        self._entry = entry
        self._left = dict(entry.fields)
        self._run = run

    def citation(self) -> Citation:
        text, entry = self._text, self._entry
        is_marked = self._left.get("database") == FROM_CARDS and bool(text("database"))
        subtype = text("entrysubtype")
        kind = subtype if subtype in CSL_KINDS else _SUBTYPES.get(subtype) or kind_of(entry.kind)
        lacks = self._left.keys().isdisjoint
        found: dict[str, Any] = {
            field: "" if lacks(each) else text(*each) for field, each in TEXTS.items()
        }
        found |= {role: self._names(each) for role, each in NAMES.items() if not lacks(each)}
        found |= {
            "id": entry.key,
            "kind": kind,
            "publisher": text("publisher", "school", "institution", "organization"),
            "date": self._date(),
            "descriptors": [
                term for name in _TERMS if name in self._left for term in self._terms(name)
            ],
            "notes": [text(name) for name in _NOTES if name in self._left],
            "codes": [lccn] if (lccn := text("lccn")) else text("callnumber").split("; "),
            "isbn": found["isbn"].partition(" ")[0].rstrip(",;"),
            "doi": self._address("doi"),
            "url": self._address("url") or self._address("websites"),
            "genre": _KEYS.get(found["genre"], found["genre"]),
        }
        if not is_marked and _LONE_ADDRESS.fullmatch(self._left.get("howpublished", "")):
            found["url"] = found["url"] or self._address("howpublished")
        if entry.kind == "mastersthesis":
            found["genre"] = found["genre"] or _KEYS["mathesis"]
        self._add_titles(found, is_marked)
        self._add_numbers(found)
        self._add_identifiers(found)
        rest = self._left.pop(REMAINDER, "")
        self._run.report.unused.update([name for name, value in self._left.items() if value])
        citation = self._run.cited(entry.origin, found, verbatim=is_marked)
        return completed(as_from_cards(citation) if is_marked else citation, rest)

    def _add_titles(self, found: dict[str, Any], is_marked: bool) -> None:
        text = self._text
        title, book, main = self._title(""), self._title("book"), self._title("main")
        title = title or book or self._title("issue") or main
        container = self._title("journal") or text("journal", "fjournal", "shortjournal") or book
        if main != title:
            if container and found["series"]:
                container = joined(". ", main, container)
            elif found["series"] or (found["kind"] in PARTS and not container):
                container = main
            else:
                found["series"] = main
        if is_marked:
            found["publisher"] = found["publisher"] or text("howpublished")
        elif not (container or found["series"]):
            container = text("howpublished")
        is_title = title == container or title.startswith(f"{container}: ")
        found["title"], found["container"] = title, "" if is_title else container

    def _title(self, level: str) -> str:
        if f"{level}title" not in self._left and f"{level}subtitle" not in self._left:
            return ""
        title = joined(": ", self._text(f"{level}title"), self._text(f"{level}subtitle"))
        addon = self._text(f"{level}titleaddon")
        return joined(" " if title.endswith(("?", "!")) else ". ", title, addon) if addon else title

    def _add_numbers(self, found: dict[str, Any]) -> None:
        text = self._text
        pages = text("pages").removesuffix("-??").removesuffix("various")
        if found["kind"] in PARTS:
            found["issue"] = text("number", "issue")
            found["number"] = text("eid", "articleno", "article-number", "art_number")
        else:
            found["issue"], found["number"] = text("issue"), text("number", "eid")
            pages = as_extent(pages)
        found |= {"pages": pages, "extent": text("pagetotal")}

    def _date(self) -> str:
        """As in biblatex, ``date`` outweighs ``year``."""
        date, year = self._text("date"), self._text("year")
        if dates.year_of(date) and date[:4].isdigit():
            return date
        month = self._text("month") if year else ""
        if month.isdecimal():
            date = joined("-", year, month, self._text("day"))
        elif month:
            date = joined(" ", month, self._text("day"))
        state = "" if date or year else self._text("pubstate")
        return dates.with_year(date, year) or _KEYS.get(state, state)

    def _add_identifiers(self, found: dict[str, Any]) -> None:
        listed = self._text("identifiers").split("; ")
        if eprint := self._address("eprint"):
            archive = self._text("eprinttype", "archiveprefix")
            self._left.pop("archiveprefix", None)
            archive = archive or "arXiv" * bool(_ARXIV.fullmatch(eprint))
            if archive.lower() in ("pubmed", "pmid"):
                found["pmid"] = found["pmid"] or eprint
            elif eprint.startswith("http"):
                found["url"] = found["url"] or eprint
            else:
                listed.append(_labelled(ARCHIVES.get(archive.lower(), archive or "eprint"), eprint))
        for name, label in IDENTIFIERS.items():
            if name in self._left and (value := self._text(name)):
                listed.append(_labelled(label, value))
        found["identifiers"] = list(dict.fromkeys(listed))

    def _tex(self, name: str) -> str:
        if macro := self._entry.undefined.pop(name, None):
            self._run.report.warn(
                self._entry.origin,
                f"{name} uses the macro {quoted(macro)}, which no @String defines; "
                "its name stands for it.",
            )
        # A no-break space or a NUL would hide the "and" between two names.
        value = " ".join(self._left.pop(name).replace("\0", " ").split())
        # Question marks are the custom for what the compiler could not find out.
        return value if value.strip("?- ") else ""

    def _printed(self, value: str) -> str:
        return tex.to_text(value, self._run.tex_macros, self._run.report.unknown_macros)

    def _text(self, *names: str) -> str:
        """The first of these fields that has a value."""
        for name in names:
            if name not in self._left:
                continue
            if _PLAIN.fullmatch(self._left[name]) and name not in self._entry.undefined:
                return self._left.pop(name)
            if text := self._printed(self._tex(name)):
                return text
        return ""

    def _address(self, name: str) -> str:
        return tex.to_address(self._tex(name)) if name in self._left else ""

    def _names(self, fields: Iterable[str]) -> list[Name | str]:
        present = [field for field in fields if field in self._left]
        return [name for each in present for name in names.names_in(self._tex(each), self._printed)]

    def _terms(self, field: str) -> list[str]:
        text = self._text(field)
        # A library's heading, such as "Names, Personal -- England", has commas of its own.
        terms = text.split(";" if _HEADINGS.search(text) else ",")
        return [unpunctuated(term) for term in terms]


def _labelled(label: str, value: str) -> str:
    return f"{label}:{re.sub(f'(?i)^{re.escape(label)}:', '', value)}"
