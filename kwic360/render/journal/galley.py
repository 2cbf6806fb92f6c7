"""A galley: the lines that PRINT wrote for one listing. Each starts with its role."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple
from urllib.parse import quote

import attrs

from kwic360.errors import Kwic360Error
from kwic360.library.citation import is_doi
from kwic360.library.galley import unguarded
from kwic360.library.report import nearest_name, quoted
from kwic360.pft.modes import upper

HEADINGS = ("section", "subsection", "heading", "subheading")
PARTS = ("facts", "authors", "citation", "address", "text", "note", "descriptors")
# These run in the direction of their own script. All other lines run from left to right.
PROSE = ("text", "note")
ROLES = ("title", "intro", *HEADINGS, "abstract", *PARTS, "see", "entry", "item", "more", "keyword")
STYLES = ("i", "b", "caps", "small", "sub", "pages", "term", "no", "doi", "url")
TAB = "tab"

_MARK = re.compile(r"\{([^ {}]*) ?([^{}]*)\}|[{}]")
_ENDS_SENTENCE = re.compile(r"""[.?!…。？！]["'”’]?$""")
_WEB = re.compile(r"(?:https?|ftp)://[^\s/]\S{0,2000}", re.IGNORECASE)
_DOI_RESOLVER = "https://doi.org/"


class Span(NamedTuple):
    """Plain text has no style."""

    style: str
    text: str


@attrs.define
class Line:
    """An abstract has its number as its text, and ``parts``. ``reference`` is of its record."""

    role: str
    spans: list[Span]
    reference: str = ""
    language: str = ""
    parts: list["Line"] = attrs.Factory(list)

    @property
    def text(self) -> str:
        """Without any translation."""
        return "".join(text for style, text in self.spans if style != "sub")

    @property
    def translation(self) -> str:
        return "".join(text for style, text in self.spans if style == "sub")

    def cells(self, count: int) -> list[list[Span]]:
        """What its tabs part. If it has too few, the first are empty."""
        cells: list[list[Span]] = [[]]
        for span in self.spans:
            if span.style != TAB:
                cells[-1].append(span)
            elif len(cells) < count:
                cells.append([])
        return [[] for _ in range(count - len(cells))] + cells


@attrs.frozen
class Galley:
    name: str
    title: Line
    intro: str
    lines: list[Line]

    @property
    def is_list(self) -> bool:
        return self.lines[0].role == "item"

    def guides(self, most: int) -> dict[int, str]:
        """The lines that a reader would jump to: its headings if they are few, or else initials."""
        roles = ("section", "heading", "keyword", "item")
        found = [(n, line) for n, line in enumerate(self.lines) if line.role in roles]
        if found and (found[0][1].role == "section" or len(found) <= most):
            return {n: line.text for n, line in found if line.role in HEADINGS}
        firsts: dict[str, int] = {}
        for n, line in found:
            letter = upper(next(filter(str.isalnum, guide_word(line)), ""))
            if letter.isupper():
                firsts.setdefault(letter, n)
        return {n: letter for letter, n in firsts.items()}


@attrs.frozen(kw_only=True, slots=False)
class Journal:
    title: str
    issue: int | None
    date: datetime.date
    docpal: bool
    galleys: Sequence[Galley]

    @cached_property
    def numbers(self) -> set[str]:
        lines = (line for galley in self.galleys for line in galley.lines)
        return {line.text for line in lines if line.role == "abstract"}

    @property
    def language(self) -> str:
        return "es" if self.docpal else "en"

    @property
    def issue_name(self) -> str:
        word = "Número" if self.docpal else "Number"
        return "" if self.issue is None else f"{word} {self.issue}"

    @property
    def extent(self) -> str:
        count = len(self.numbers)
        if self.docpal:
            return f"{count} {'resumen' if count == 1 else 'resúmenes'}"
        return f"{count:,} {'entry' if count == 1 else 'entries'}"


def galley_of(name: str, entries: Iterable[tuple[str, str]], source: str) -> Galley:
    """From the reference and the text of each entry. ``source`` is to blame for a wrong mark."""
    title, intro = Line("title", [Span("", name.capitalize())]), ""
    lines: list[Line] = []
    for reference, text in entries:
        for written in text.split("\n"):
            try:
                line = _line_of(written.strip(" "), reference)
            except ValueError as error:
                wrote = f"for record {reference} it writes {quoted(unguarded(written), 60)}"
                raise Kwic360Error(f"{source}: {wrote}, {error}") from None
            if not line.spans:
                continue
            if line.role == "title":
                title = line
            elif line.role == "intro":
                intro = line.text
            elif line.role in PARTS and lines and lines[-1].role == "abstract":
                lines[-1].parts.append(line)
            elif line.role == "more" and lines:
                lines[-1].spans += [Span("", " "), *line.spans]
            else:
                lines.append(line)
    return Galley(name, title, intro, lines)


def _line_of(written: str, reference: str) -> Line:
    role, _, rest = written.partition(" ")
    if role and role not in ROLES:
        raise ValueError(f"which does not start with a line's role.{nearest_name(role, ROLES)}")
    if role == "abstract":
        number, _, language = rest.strip().partition(" ")
        known = language if re.fullmatch("[a-z]{2}", language) else ""
        return Line(role, [Span("", number)], reference, known)
    spans: list[Span] = []
    for span in _spans_in(rest):
        if span.style == ".":
            _end_sentence(spans)
        elif span.style == TAB or span.text:
            _add(spans, span)
    if spans and not spans[-1].style:
        last = spans.pop().text.rstrip(" ")
        spans += [Span("", last)] * bool(last)
    return Line(role, spans, reference)


def _spans_in(text: str) -> Iterator[Span]:
    at = 0
    for mark in _MARK.finditer(text):
        style = mark[1]
        if style is None:
            raise ValueError("in which a brace has no partner. Marks cannot lie in one another.")
        if style not in STYLES and style not in (".", TAB):
            raise ValueError(f"but there is no mark {quoted(style)}.{nearest_name(style, STYLES)}")
        yield Span("", unguarded(text[at : mark.start()]))
        yield Span(style, unguarded(mark[2]))
        at = mark.end()
    yield Span("", unguarded(text[at:]))


def _add(spans: list[Span], span: Span) -> None:
    """Blanks and signs that a format put round a missing field do not pile up."""
    if span.style:
        spans.append(span)
        return
    before = spans.pop().text if spans and not spans[-1].style else ""
    text = before + span.text if spans or before else span.text.lstrip(" ")
    while "  " in text:
        text = text.replace("  ", " ")
    spans += [Span("", text)] * bool(text)


def _end_sentence(spans: list[Span]) -> None:
    while spans and spans[-1].style in ("", "i", "b"):
        style, text = spans.pop()
        if text := text.rstrip(" ,;:/"):
            spans.append(Span(style, text))
            break
    if spans and spans[-1].style != TAB and not _ENDS_SENTENCE.search(spans[-1].text[-2:]):
        _add(spans, Span("", "."))


def guide_word(line: Line) -> str:
    """What it files under."""
    if line.role == "keyword":
        return keyword_in("".join(text for _, text in line.cells(3)[1]))[0]
    return line.spans[0].text if line.role == "item" else line.text


def keyword_in(onward: str) -> tuple[str, str]:
    """The first word, and the rest."""
    end = re.search(r"""[ .(!);/,?:"'`«»\[\]{}<>“”‘’—–]|$""", onward[1:])
    assert end
    return onward[: end.start() + 1], onward[end.start() + 1 :]


def shortened(text: str, most: int, from_start: bool = False) -> str:
    """Cut between words, at its end or at its start."""
    if len(text) <= most:
        return text
    if from_start:
        kept = text[1 - most :]
        return "…" + (kept.partition(" ")[2] or kept)
    kept = text[: most - 1]
    return (kept.rpartition(" ")[0] or kept).rstrip(" ,;:") + "…"


def shown(span: Span) -> str:
    """A DOI is shown as its address."""
    return _DOI_RESOLVER + span.text if span.style == "doi" and is_doi(span.text) else span.text


def address_of(span: Span) -> str:
    """Where a DOI or a URL leads. Only the web is linked to: javascript: and file: stay text."""
    if span.style == "doi" and is_doi(span.text):
        return _DOI_RESOLVER + quote(span.text[:2000], safe="/():;")
    return quote(span.text, safe="%/:?#[]@!$&'()*+,;=") if _WEB.fullmatch(span.text) else ""
