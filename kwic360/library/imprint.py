"""The parts of a citation as one line: where and when the document was published."""

import re

from kwic360.indexing.years import year_of
from kwic360.library.citation import PARTS, Citation
from kwic360.library.cleaning import joined

_LABEL = re.compile(r"[^\W\d]+[. ]")
_NUMBERED = re.compile(r"\b(?:no|vol)\. \d+", re.IGNORECASE)
_EDITION = re.compile(r"(?<![a-z])[eé]d|aufl|vers|release", re.IGNORECASE)


def imprint_of(citation: Citation) -> str:
    """The year comes last and in brackets, where no page or volume can be taken for it."""
    year = citation.date and (citation.year or citation.date)
    if text := citation.imprint:
        return text if year in text else f"{text} ({year})"
    # A journal that numbers its articles may give them no pages.
    number, article = ("", citation.number) if citation.kind in PARTS else (citation.number, "")
    text, issue = citation.container or citation.series, citation.issue or number
    pages = citation.pages or article
    if citation.volume or issue or pages:
        label = "pp." if "-" in pages or "," in pages else "p."
        numbers = _labelled("vol.", citation.volume), _labelled("no.", issue)
        text = joined(", ", text, *numbers, _labelled(label, pages))
    if citation.edition or citation.place or citation.publisher:
        house = joined(": ", citation.place, citation.publisher)
        text = joined(". ", text, _edition(citation.edition), house)
    if citation.extent and not pages:
        text = joined(", ", text, citation.extent)
    if not year or (year in text and text.endswith((f", {year}", f", {year}.", f"({year})"))):
        return text
    return f"{text} ({year})" if text else year


def year_in(imprint: str) -> str:
    """The year of an imprint on cards. A report's or a volume's number is none."""
    return str(year_of(_NUMBERED.sub(" ", imprint)) or "")


def _labelled(label: str, number: str) -> str:
    """A number with its label, unless it came with one."""
    return f"{label} {number}" if number and not _LABEL.match(number) else number


def _edition(edition: str) -> str:
    return edition if not edition or _EDITION.search(edition) else f"{edition} ed."
