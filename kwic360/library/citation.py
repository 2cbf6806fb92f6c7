"""A citation as other systems divide it, and how its parts make an imprint."""

import re

import attrs

from kwic360.indexing.years import YEAR
from kwic360.library.document import Document

_YEAR_OF_DATE = re.compile(rf"(?<!\d){YEAR}(?=\d{{4}}\b|\D|$)")
_GROUPED_YEAR = re.compile(r"([12])[,.'’\s](\d{3})(?:[.,]0+)?")
_DOI = re.compile(r"10\.\d{4,9}/\S+")
_DASHES = re.compile(r" ?[-‐-―−]+ ?")
_LABEL = re.compile(r"[^\W\d]+[. ]")
# How long a whole work is, in pages, volumes or hojas, as against where a part lies in one.
_EXTENT = re.compile(r"[\d)\]] ?(?:pp?|v|h)\b")
_EDITION = re.compile(r"(?<![a-z])[eé]d|aufl|vers|release", re.IGNORECASE)


@attrs.define
class Citation:
    """Its fields are what ``--column`` and ``--tag`` can name."""

    id: str = ""
    title: str = ""
    subtitle: str = ""
    authors: list[str] = attrs.Factory(list)
    editors: list[str] = attrs.Factory(list)
    source: str = ""
    volume: str = ""
    issue: str = ""
    pages: str = ""
    last_page: str = ""
    edition: str = ""
    place: str = ""
    publisher: str = ""
    year: str = ""
    descriptors: list[str] = attrs.Factory(list)
    synopsis: str = ""
    notes: list[str] = attrs.Factory(list)
    codes: list[str] = attrs.Factory(list)
    isbn: str = ""
    doi: str = ""
    url: str = ""

    def document(self, origin: str) -> Document:
        codes, notes = self.codes, self.notes
        if self.isbn:
            codes = [*codes, f"ISBN {self.isbn}"]
        doi = self.doi and _DOI.search(self.doi)
        if doi:
            codes = [*codes, f"doi:{doi[0]}"]
        elif self.url:
            notes = [*notes, self.url]
        return Document(
            origin,
            id=self.id,
            codes=codes,
            authors=self.authors or self.editors,
            title=joined(": ", self.title, self.subtitle) if self.subtitle else self.title,
            imprint=self._imprint(),
            descriptors=self.descriptors,
            synopsis=self.synopsis,
            notes=notes,
        )

    def _imprint(self) -> str:
        """The year comes last and in brackets, where no page or volume can be taken for it."""
        text, pages, extent = self.source, self.pages, ""
        if pages and _EXTENT.search(pages):
            pages, extent = "", pages
        if self.volume or self.issue or pages:
            numbers = _labelled("vol.", self.volume), _labelled("no.", self.issue)
            text = joined(", ", text, *numbers, _page_range(pages, self.last_page))
        if self.edition or self.place or self.publisher:
            house = joined(": ", self.place, self.publisher)
            text = joined(". ", text, _edition(self.edition), house)
        if extent:
            text = joined(", ", text, extent)
        year = year_of(self.year)
        if not year or text.endswith((f", {year}", f", {year}.", f"({year})")):
            return text
        return f"{text} ({year})" if text else year


FIELDS = tuple(attrs.fields_dict(Citation))
LISTS = ("authors", "editors", "descriptors", "notes", "codes")


def year_of(date: str) -> str:
    """The year of a date in any spelling. A date with none, such as "in press", stays whole."""
    if len(date) == 4 or not date:
        return date
    if grouped := _GROUPED_YEAR.fullmatch(date):
        return grouped[1] + grouped[2]
    found = _YEAR_OF_DATE.search(date)
    return found[0] if found else date.strip("/ ")


def as_extent(pages: str) -> str:
    """The pages of a whole work, such as a book, of which a lone number is the length."""
    is_length = re.search(r"\d", pages) and not (_DASHES.search(pages) or _EXTENT.search(pages))
    return f"{pages} p." if is_length and not pages.startswith("p") else pages


def joined(separator: str, *parts: str) -> str:
    """The parts that are not empty, with no sign doubled where they meet."""
    text = ""
    for part in filter(None, parts):
        text = text.removesuffix(separator.strip()).rstrip() + separator + part if text else part
    return text


def _labelled(label: str, number: str) -> str:
    """A number with its label, unless it came with one."""
    return f"{label} {number}" if number and not _LABEL.match(number) else number


def _page_range(pages: str, last_page: str) -> str:
    first, _, last = _DASHES.sub("-", " ".join(pages.split())).partition("-")
    last = last or last_page
    pages = f"{first}-{last}" if first and last not in ("", first) else first or last
    return _labelled("pp." if "-" in pages or "," in pages else "p.", pages)


def _edition(edition: str) -> str:
    return edition if not edition or _EDITION.search(edition) else f"{edition} ed."
