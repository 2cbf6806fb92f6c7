"""A document as its cards divide it, and a citation as other systems divide it."""

import re

import attrs

# Our exports carry this mark. Their text was on cards already, so it is read back as it stands.
EXPORT_MARK = "KWIC/360"

_YEAR = r"(?:1[4-9]|20)\d\d"
_YEAR_OF_DATE = re.compile(rf"(?<!\d){_YEAR}(?=\d{{4}}\b|\D|$)")
_GROUPED_YEAR = re.compile(r"([12])[,.'’\s](\d{3})(?:[.,]0+)?")
_PAGES = re.compile(r"\b(?:pp?|pages?|p[aá]gs?)\.? ?\d+(?:-+\d+)?|\d+ ?pp?\b", re.IGNORECASE)
_FREE_YEAR = re.compile(rf"(?<![\w/-])c?({_YEAR})(?![\w/])")
_DOI = re.compile(r"10\.\d{4,9}/\S+")
_DASHES = re.compile(r"\s*[-‐-―−]+\s*")


@attrs.define
class Document:
    """``origin`` is where it was read, for messages.

    ``other_cards`` are those that no field stands for, each as its class, a colon and its text.
    """

    origin: str = attrs.field(default="", eq=False)
    id: str = ""
    codes: list[str] = attrs.Factory(list)
    authors: list[str] = attrs.Factory(list)
    title: str = ""
    imprint: str = ""
    descriptors: list[str] = attrs.Factory(list)
    synopsis: str = ""
    notes: list[str] = attrs.Factory(list)
    other_cards: list[str] = attrs.Factory(list)
    verbatim: bool = attrs.field(default=False, eq=False)

    @property
    def year(self) -> str:
        """The last year in the imprint that is not a page number."""
        years = _FREE_YEAR.findall(_PAGES.sub(" ", self.imprint))
        return years[-1] if years else ""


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
        title = joined(": ", self.title, self.subtitle) if self.subtitle else self.title
        authors = self.authors or self.editors
        return Document(
            origin, self.id, codes, authors, title, self._imprint(), self.descriptors,
            self.synopsis, notes,
        )  # fmt: skip

    def _imprint(self) -> str:
        """The year comes last and in brackets, where no page or volume can be taken for it."""
        text = self.source
        if self.volume or self.issue or self.pages:
            numbers = _labelled("vol.", self.volume), _labelled("no.", self.issue), self._pages()
            text = joined(", ", text, *numbers)
        if self.edition or self.place or self.publisher:
            house = joined(": ", self.place, self.publisher)
            text = joined(". ", text, _edition(self.edition), house)
        year = year_of(self.year)
        if not year or text.endswith((f", {year}", f", {year}.", f"({year})")):
            return text
        return f"{text} ({year})" if text else year

    def _pages(self) -> str:
        pages = _DASHES.sub("-", self.pages)
        if pages and self.last_page not in ("", pages) and "-" not in pages:
            pages = f"{pages}-{self.last_page}"
        return _labelled("pp." if "-" in pages else "p.", pages)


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


def with_year(imprint: str, year: str) -> str:
    """The imprint of an exported record, to which someone may since have given a year."""
    return imprint if year in imprint else f"{imprint} ({year})".lstrip()


def joined(separator: str, *parts: str) -> str:
    """The parts that are not empty, with no sign doubled where they meet."""
    text = ""
    for part in filter(None, parts):
        text = text.removesuffix(separator.strip()).rstrip() + separator + part if text else part
    return text


def _labelled(label: str, number: str) -> str:
    """A number with its label, unless it came with one."""
    if not number or re.match(r"[^\W\d]+[. ]|.*\d ?pp?\b", number):
        return number
    return f"{label} {number}"


def _edition(edition: str) -> str:
    return edition if not edition or re.search(r"(?i)[eé]d|aufl", edition) else f"{edition} ed."
