"""The citation: what every source can say of a document, whatever its format or its tags."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import attrs

from kwic360.library import cleaning, dates
from kwic360.library.cleaning import PLACEHOLDERS, joined
from kwic360.library.languages import language_of
from kwic360.library.names import Name, name_of, names_of
from kwic360.library.report import Change
from kwic360.library.roles import with_roles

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


@attrs.define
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
# A program that holds these as floats writes 14.0.
_NUMBERS = frozenset(("id", "volume", "issue", "pages", "last_page", "extent", "isbn", "pmid"))
_LITERAL = frozenset(("doi", "url", "identifiers", "codes", "other_cards"))


def citation_of(
    found: Mapping[str, Any], warn: Callable[[str], None] | None = None, verbatim: bool = False
) -> Citation:
    """From what a reader found for each field: a text, or a list of texts or of names.

    In ``verbatim`` text, what looks like markup, a list or a placeholder is text.
    """
    found = found if verbatim else with_roles(found)
    texts: list[str] = []
    for value in filter(None, found.values()):
        if type(value) is str:
            texts.append(value)
        else:
            texts += map(str, value)
    whole = "|".join(texts)
    clean = str.strip if cleaning.is_plain(whole) else _cleaner(whole, warn, verbatim)
    is_sound = clean is str.strip and ".0" not in whole and not ("[" in whole and "[No " in whole)
    is_sound = is_sound and PLACEHOLDERS.isdisjoint(texts)
    values: dict[str, Any] = {}
    for field, value in found.items():
        if not value:
            continue
        if field not in LISTS:
            values[field] = clean(value)
        elif field == "other_cards":
            values[field] = tuple(map(cleaning.decoded, value))
        elif field not in ROLES:
            values[field] = tuple(filter(None, map(clean, value)))
        elif verbatim:
            names = _cleaned_names(value, clean)
            values[field] = tuple(name_of(n) if isinstance(n, str) else n for n in names)
        elif is_sound and len(value) == 1 and type(value[0]) is str:
            values[field] = names_of([value[0].strip()], warn)
        elif is_sound:
            values[field] = names_of(_cleaned_names(value, clean), warn)
        else:
            values[field] = _cleaned_names(value, clean)
    if not (verbatim or is_sound):
        _mend(values, whole, warn)
    if subtitle := values.pop("subtitle", ""):
        values["title"] = joined(": ", values.get("title", ""), subtitle)
    if "pages" in values or "last_page" in values:
        _part_pages(values)
    return settled(values)


def settled(values: dict[str, Any]) -> Citation:
    """With each field that has one right spelling in that spelling."""
    for field, spelt in _SPELLINGS.items():
        if values.get(field):
            values[field] = spelt(values[field])
    return Citation(**values)


def _cleaner(
    whole: str, warn: Callable[[str], None] | None, verbatim: bool
) -> Callable[[str], str]:
    if warn and cleaning.has_undecoded_bytes(whole):
        warn(cleaning.UNDECODED_BYTES)
    if verbatim:
        return cleaning.tidied
    if not cleaning.is_encoded_twice(whole):
        return cleaning.cleaned
    if warn:
        warn(Change.ENCODED_TWICE)
    return lambda text: cleaning.cleaned(cleaning.encoded_once(text))


def _cleaned_names(names: list[str | Name], clean: Callable[[str], str]) -> list[str | Name]:
    return [
        text if isinstance(name, str) else Name(text, name.is_body)
        for name in names
        if (text := clean(name if isinstance(name, str) else name.text))
    ]


def _mend(values: dict[str, Any], whole: str, warn: Callable[[str], None] | None) -> None:
    """Undo what other programs do to a field."""
    has_tex, has_brackets = "$" in whole or "\\" in whole, "[No " in whole
    for field, value in values.items():
        if type(value) is str:
            # A title may be any word.
            is_lacking = value in PLACEHOLDERS and field != "title"
            if is_lacking or (has_brackets and cleaning.is_not_available(value)):
                values[field] = ""
            elif field in _NUMBERS:
                values[field] = value[:-2] if value[-2:] == ".0" and value[:-2].isdigit() else value
            elif has_tex and field not in _LITERAL:
                values[field] = cleaning.without_tex(value)
            continue
        if len(value) == 1:
            text = str(value[0])
            if text in PLACEHOLDERS or (has_brackets and cleaning.is_not_available(text)):
                value = ()
        if has_tex and field not in _LITERAL:
            value = tuple(filter(None, map(_without_tex, value)))
        values[field] = names_of(value, warn) if field in ROLES else value


def _without_tex(item: str | Name) -> str | Name:
    text = cleaning.without_tex(str(item))
    return Name(text, item.is_body) if text and isinstance(item, Name) else text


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
    return f"{pages} p." if is_length and pages[0] != "p" and pages[-3:] != " p." else pages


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
