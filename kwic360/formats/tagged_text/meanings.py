"""What the dialects share: tags whose meaning lies in the kind of record, or in their own text.

A table may give these terms beside the fields of a citation:

    types                  words for the kind of document
    secondary_authors      the editors of a part's container, or of a book's series
    tertiary_authors       the editors of a part's series, or of a book; a thesis's advisers
    secondary_title        a part's container, a book's series, or a conference
    proceedings            the container of a paper whose secondary title is the conference
    containers             further names of the container, of which the first is taken
    numbering              a part's issue, or the number of a whole work
    article_number         what stands for the pages in a journal that has none
    year                   the year, where the date may lack it
    standard_numbers       ISBNs and ISSNs, or the number of a report or a patent
    dois                   texts of which one may hold the DOI
    accessions, databases  the numbers that it has in databases, and their names
"""

import re
from typing import Any

from kwic360.formats import kinds
from kwic360.library import dates
from kwic360.library.citation import ARTICLE, PAPER, WHOLES, as_extent

NAMES = ("secondary_authors", "tertiary_authors")
LISTS = ("types", "standard_numbers", "dois", "accessions", "databases")

ISBN = re.compile(r"(?<!\d)(?<!\d-)(?:97[89][- ]?)?(?:\d-?){9}[\dXx]\b")
ISSN = re.compile(r"(?<!\d)(?<!\d-)\d{4}-?\d{3}[\dXx]\b(?!-)")
_DOI = re.compile(r"\b10\.\d{4,9}/\S+")
_PMID = re.compile(r"(?:PMID|PubMed|MEDLINE|NLM)\W{0,2}(\d{1,9})", re.IGNORECASE)
_MEDLINE = re.compile(r"pubmed|medline|^nlm$|^cmedm$", re.IGNORECASE)
_SHORT_RANGE = re.compile(r"\b(\d{2,7})-(\d{1,6})\b")
_ADDRESS = re.compile(r"[.,;] (?:Available from:|Tel:|e-mail:|Web site:|P\.? ?O\.? Box|\d+ [A-Z])")
_STARS = re.compile(r"^[* ]+|(?<=[/\[])\*|(?<=, )\*(?=[a-z])")
_IN_A_SERIES = ("book", "report")
_NUMBERED = ("report", "patent", "standard")


def settled(found: dict[str, Any]) -> dict[str, Any]:
    """With only the fields of a citation left."""
    kind = found["kind"]
    _place_names(found, kind)
    _place_titles(found, kind)
    _place_numbers(found, kind)
    _place_identifiers(found)
    found["date"] = dates.with_year(found.get("date", ""), found.pop("year", ""))
    return found


def _add(found: dict[str, Any], field: str, items: list[Any]) -> None:
    if items:
        found[field] = [*found.get(field, ()), *items]


def _offer(found: dict[str, Any], field: str, text: str) -> None:
    if text and not found.get(field):
        found[field] = text


def _place_names(found: dict[str, Any], kind: str) -> None:
    second, third = found.pop("secondary_authors", []), found.pop("tertiary_authors", [])
    is_edited = any(map(kinds.is_edited, found.pop("types", ())))
    if kind in _IN_A_SERIES:
        if is_edited and not (third or found.get("editors")) and found.get("authors"):
            third = found.pop("authors")
        # Many programs have a book's own editors second, but then nothing speaks of a series.
        if third or found.get("editors") or (found.get("secondary_title") and not is_edited):
            second, third = third, second
    if kind in ("patent", "legal_case", "bill", "personal_communication", "interview", "song"):
        _add(found, "contributors", second + third)
    else:
        _add(found, "editors", second)
        _add(found, "contributors" if kind == "thesis" else "series_editors", third)


def _place_titles(found: dict[str, Any], kind: str) -> None:
    title, second = found.get("title"), found.pop("secondary_title", "")
    proceedings, others = found.pop("proceedings", ""), found.pop("containers", ())
    if found.get("series") == title:
        found["series"] = ""
    if kind == PAPER and proceedings not in ("", second):
        _offer(found, "event", second)
        second = proceedings
    elif kind in _IN_A_SERIES and not found.get("series") and second not in (title, *others[:1]):
        found["series"], second = second, ""
    for container in (second, *others):
        _offer(found, "container", container * (container != title))


def _place_numbers(found: dict[str, Any], kind: str) -> None:
    is_numbered = kind in WHOLES or kind in _NUMBERED
    _offer(found, "number" if is_numbered else "issue", found.pop("numbering", ""))
    _offer(found, "pages", found.pop("article_number", ""))
    if kind in WHOLES and found.get("pages") and not found.get("last_page"):
        found["pages"] = as_extent(found["pages"])
    # EndNote has there the day on which an article came out online, and the year of a visit.
    if kind == ARTICLE:
        found.pop("edition", "")
    if kind == "webpage" and dates.year_of(found.get("volume", "")):
        del found["volume"]
    for text in found.pop("standard_numbers", ()):
        isbn, issn = ISBN.search(text), ISSN.search(text)
        if kind == "patent" or (kind in _NUMBERED and not (isbn or issn)):
            _offer(found, "number", text)
        else:
            _offer(found, "isbn", isbn[0] if isbn else "")
            _offer(found, "issn", issn[0] if issn else "")


def _place_identifiers(found: dict[str, Any]) -> None:
    for text in found.pop("dois", ()):
        if doi := _DOI.search(text):
            _offer(found, "doi", doi[0])
            if text == found.get("genre"):
                del found["genre"]
    databases = found.pop("databases", ())
    # Embase names MEDLINE too, for what both hold, but gives its own numbers.
    is_medline = any(map(_MEDLINE.search, databases)) and "embase" not in str(databases).lower()
    for text in found.pop("accessions", ()):
        if pmid := _PMID.fullmatch(f"PMID{text}" if is_medline and text.isdecimal() else text):
            _offer(found, "pmid", pmid[1])
        elif re.fullmatch(r"PMC\d+", text):
            _add(found, "identifiers", [f"PMCID:{text}"])
        elif text != found.get("id"):
            _add(found, "identifiers", [text])


def without_address(publisher: str) -> str:
    """ERIC tells where to order from, after the name."""
    return _ADDRESS.split(publisher, maxsplit=1)[0]


def without_stars(term: str) -> str:
    """MEDLINE, ERIC and the Cochrane Library star the main headings."""
    return (_STARS.sub("", term) if "*" in term else term).rstrip("* ")


def in_full(pages: str) -> str:
    """MEDLINE writes 6913-7 for 6913-6917."""

    def full(found: re.Match[str]) -> str:
        first, last = found.groups()
        whole = first[: max(0, len(first) - len(last))] + last
        return f"{first}-{whole}" if int(whole) > int(first) else found[0]

    return _SHORT_RANGE.sub(full, pages)
