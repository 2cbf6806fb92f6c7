"""The citation: what every source can say of a document, whatever its format or its tags."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import attrs

from kwic360.library import cleaning, dates
from kwic360.library.cleaning import joined
from kwic360.library.languages import language_of
from kwic360.library.names import Name, name_of

# What our exports of cards carry. Their text stands as it is, and their imprint is undivided.
FROM_CARDS = "KWIC/360"

# The kinds of document have CSL's names.
ARTICLE, CHAPTER, PAPER = "article-journal", "chapter", "paper-conference"
PARTS = (ARTICLE, "article-magazine", "article-newspaper", CHAPTER, PAPER, "entry-encyclopedia")
WHOLES = ("book", "report", "thesis")
_CSL_KINDS = """
    article article-journal article-magazine article-newspaper bill book broadcast chapter
    classic collection dataset document entry entry-dictionary entry-encyclopedia event figure
    graphic hearing interview legal_case legislation manuscript map motion_picture musical_score
    pamphlet paper-conference patent performance periodical personal_communication post
    post-weblog regulation report review review-book software song speech standard thesis treaty
    webpage
"""
CSL_KINDS = frozenset(_CSL_KINDS.split())
NO_KIND = "document"

_DOI = re.compile(r"10\.\d{4,9}/\S+")
_DASHES = re.compile(r" ?[-‐-―−]+ ?")
# How long a whole work is, in pages, volumes or hojas, as against where a part lies in one.
_EXTENT = re.compile(r"[\d)\]] ?(?:pp?|v|h)\b")


@attrs.define(kw_only=True)
class Citation:
    """A name's role is the list that it stands in.

    ``number`` is a report's, ``genre`` says what sort of thesis or report, and ``event`` names a
    conference. ``identifiers`` are those with no field of their own, as ``arXiv:2101.00001``.
    Only cards have an undivided ``imprint``, and ``other_cards``: a class, a colon and a text.
    """

    id: str = ""
    kind: str = ""
    authors: tuple[Name, ...] = ()
    editors: tuple[Name, ...] = ()
    translators: tuple[Name, ...] = ()
    book_authors: tuple[Name, ...] = ()
    series_editors: tuple[Name, ...] = ()
    contributors: tuple[Name, ...] = ()
    title: str = ""
    original_title: str = ""
    container: str = ""
    series: str = ""
    volume: str = ""
    issue: str = ""
    number: str = ""
    pages: str = ""
    extent: str = ""
    edition: str = ""
    place: str = ""
    publisher: str = ""
    imprint: str = ""
    event: str = ""
    genre: str = ""
    date: str = ""
    language: str = ""
    descriptors: tuple[str, ...] = ()
    synopsis: str = ""
    notes: tuple[str, ...] = ()
    codes: tuple[str, ...] = ()
    isbn: str = ""
    issn: str = ""
    doi: str = ""
    pmid: str = ""
    identifiers: tuple[str, ...] = ()
    url: str = ""
    other_cards: tuple[str, ...] = ()

    @property
    def year(self) -> str:
        return dates.year_of(self.date)

    @property
    def creators(self) -> tuple[Name, ...]:
        """The names that it files under."""
        return self.authors or self.editors

    @property
    def is_from_cards(self) -> bool:
        return bool(self.imprint or self.other_cards)


FIELDS = tuple(attrs.fields_dict(Citation))
ROLES = ("authors", "editors", "translators", "book_authors", "series_editors", "contributors")
LISTS = frozenset(field.name for field in attrs.fields(Citation) if field.default == ())
# What a source may have apart, or by another name. ``--column`` and ``--tag`` take these too.
PIECES = ("subtitle", "last_page")
SYNONYMS = {"source": "container", "year": "date"}
IMPRINT_PARTS = (
    "container", "series", "volume", "issue", "number", "pages", "extent", "edition", "place",
)  # fmt: skip


def citation_of(
    found: Mapping[str, Any], warn: Callable[[str], None] | None = None, verbatim: bool = False
) -> Citation:
    """From what a reader found for each field: a text, or a list of texts or of names.

    In ``verbatim`` text, what looks like markup is text.
    """
    whole = "|".join([v if type(v) is str else "|".join(map(str, v)) for v in found.values()])
    clean = str.strip if cleaning.is_plain(whole) else cleaning.cleaned
    if clean is cleaning.cleaned and verbatim:
        clean = cleaning.tidied
    if warn and cleaning.has_undecoded_bytes(whole):
        warn(cleaning.UNDECODED_BYTES)
    values: dict[str, Any] = {}
    for field, value in found.items():
        if not value:
            continue
        if field not in LISTS:
            values[field] = clean(value)
        elif field in ROLES:
            values[field] = _names(value, clean)
        elif field == "other_cards":
            values[field] = tuple(map(cleaning.decoded, value))
        else:
            values[field] = tuple(filter(None, map(clean, value)))
    if subtitle := values.pop("subtitle", ""):
        values["title"] = joined(": ", values.get("title", ""), subtitle)
    if "pages" in values or "last_page" in values:
        _part_pages(values)
    return settled(values)


def settled(values: dict[str, Any]) -> Citation:
    """With each field that has one right spelling in that spelling."""
    for field in _SPELLINGS.keys() & values.keys():
        values[field] = _SPELLINGS[field](values[field])
    return Citation(**values)


def _names(names: list[str | Name], clean: Callable[[str], str]) -> tuple[Name, ...]:
    return tuple(
        name_of(text) if isinstance(name, str) else Name(text, name.is_body)
        for name in names
        if (text := clean(name if isinstance(name, str) else name.text))
    )


def _part_pages(values: dict[str, Any]) -> None:
    pages, last_page = values.pop("pages", ""), values.pop("last_page", "")
    if _EXTENT.search(pages):
        values.setdefault("extent", pages)
    else:
        first, _, last = _DASHES.sub("-", pages).partition("-")
        last = last or last_page
        values["pages"] = f"{first}-{last}" if first and last not in ("", first) else first or last


def as_extent(pages: str) -> str:
    """The pages of a whole work, such as a book, of which a lone number is the length."""
    is_length = re.search(r"\d", pages) and not (_DASHES.search(pages) or _EXTENT.search(pages))
    return f"{pages} p." if is_length and not pages.startswith("p") else pages


def _doi(text: str) -> str:
    """Without a resolver or a label. What is no DOI stays, for ``check`` to find."""
    found = _DOI.search(text)
    return found[0] if found else text


def is_doi(text: str) -> bool:
    return _DOI.fullmatch(text) is not None


def _each_once(terms: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(terms))


_SPELLINGS: dict[str, Callable[[Any], Any]] = {
    "kind": lambda kind: "" if kind.lower() == NO_KIND else kind.lower(),
    "date": dates.date_of,
    "language": language_of,
    "extent": as_extent,
    "doi": _doi,
    "descriptors": _each_once,
}


def as_from_cards(citation: Citation) -> Citation:
    """An export of cards has their imprint as its publisher, until someone divides it."""
    if not any(getattr(citation, part) for part in IMPRINT_PARTS):
        citation.imprint, citation.publisher = citation.publisher, ""
    return citation
