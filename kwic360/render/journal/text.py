"""A galley as a listing: one column, in pages, with no word divided."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from kwic360.indexing.house_style import FC, PC
from kwic360.render.journal.galley import HEADINGS, Galley, Journal, Line, Span, shortened, shown
from kwic360.system.printer import HEADING_LINES, PAGE_DEPTH, dated_heading

WIDTH = 80
_DEPTH = PAGE_DEPTH - HEADING_LINES
_DATE_AND_PAGE = len(" 1978-12-31 PAGE 99999")
_MOST_KEPT_TOGETHER = 6
# Chinese and Japanese have no blanks between words, and a line may end after any character.
_IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff\U00020000-\U0003ffff"
_UNSPACED = re.compile(f"[{_IDEOGRAPHS}]")
_UNBROKEN = re.compile(f" *(?:[{_IDEOGRAPHS}][。、，．！？；：）」』》.,;:>]*|[^ {_IDEOGRAPHS}]+)")
_SPACED = ("section", "subsection", "heading", "abstract")


def listing_of(journal: Journal, galley: Galley) -> Iterator[bytes]:
    """A page at a time."""
    is_kwic = galley.lines[0].role == "keyword"
    width = PC + FC + 12 if is_kwic else WIDTH
    title = ", ".join(filter(None, (journal.title, journal.issue_name)))
    title = shortened(f"{galley.title.text.upper()}: {title}", width - _DATE_AND_PAGE)
    heading = dated_heading(title, journal.date, width)
    for number, page in enumerate(_pages(_paragraphs(galley)), 1):
        lines = [*heading(number), *(line.encode() for line in page), b""]
        yield b"\f" * (number > 1) + b"\n".join(lines)


def _pages(paragraphs: Iterable[tuple[list[str], bool]]) -> Iterator[list[str]]:
    """A paragraph that is a heading stays with the start of the next."""
    page: list[str] = []
    held: list[str] = []
    for lines, is_heading in paragraphs:
        if not is_heading and len(page) + len(held) + len(lines[:_MOST_KEPT_TOGETHER]) > _DEPTH:
            yield page
            page = []
        held += lines
        if not is_heading:
            for line in held:
                if len(page) == _DEPTH:
                    yield page
                    page = []
                page += [line] if line or page else []
            held = []
    yield page + held


def _paragraphs(galley: Galley) -> Iterator[tuple[list[str], bool]]:
    labels = (_plain(line.cells(2)[0]) for line in galley.lines if line.role == "entry")
    label_width, indent = max(map(len, labels), default=0), 0
    is_index = any(line.role == "heading" for line in galley.lines)
    for line in galley.lines:
        indent = {"heading": 2, "subheading": 4}.get(line.role, indent)
        spaced = line.role in _SPACED or (line.role == "see" and not is_index)
        yield [""] * spaced + _lines(line, indent, label_width), line.role in HEADINGS


def _lines(line: Line, indent: int, label_width: int) -> list[str]:
    match line.role:
        case "section":
            texts = filter(None, (line.text.upper(), line.translation.upper()))
            rows = [row for text in texts for row in _wrapped(text, width=WIDTH - 4)]
            rule = f"+{'-' * (WIDTH - 2)}+"
            return [rule, *(f"| {row:^{WIDTH - 4}} |" for row in rows), rule]
        case "subsection":
            rows = _wrapped(" / ".join(filter(None, (line.text, line.translation))))
            return [*rows, "-" * max(map(len, rows))]
        case "abstract":
            rows = [row for part in line.parts for row in _wrapped(_plain(part.spans), "  ", 2)]
            return [line.text, *rows]
        case "entry":
            label, text = map(_plain, line.cells(2))
            start = f"{label:>{indent + label_width}} "
            return _wrapped(text, start, len(start))
        case "keyword":
            before, onward, number = map(_plain, line.cells(3))
            before = shortened(before, PC, from_start=True)
            return [f"{before:>{PC}}{shortened(onward, FC):{FC}}  {number:>10}"]
    indent = {"heading": 0, "subheading": 2}.get(line.role, indent)
    return _wrapped(_plain(line.spans), " " * indent, indent + 4)


def _plain(spans: Iterable[Span]) -> str:
    forms = {"term": "<{}>".format, "caps": str.upper, "sub": " / {}".format}
    pieces, last = [], ""
    for span in spans:
        text = forms[span.style](span.text) if span.style in forms else shown(span)
        pieces.append(f" {text}" if span.style == last == "term" else text)
        last = span.style
    return "".join(pieces)


def _wrapped(text: str, start: str = "", hang: int = 0, width: int = WIDTH) -> list[str]:
    """A word that no line can hold, such as a long address, sticks out whole."""
    if not text.isascii() and _UNSPACED.search(text):
        return _wrapped_anywhere(text, start, hang, width)
    rows, at = [], 0
    while len(text) - at > (room := max(width - len(start), 1)):
        if (end := text.rfind(" ", at + 1, at + room + 1)) < 0:
            end = text.find(" ", at + room)
        if end < 0:
            break
        rows.append(start + text[at:end])
        at, start = end + 1, " " * hang
    return [*rows, (start + text[at:]).rstrip()]


def _wrapped_anywhere(text: str, start: str, hang: int, width: int) -> list[str]:
    rows, used = [start], len(start)
    for n, piece in enumerate(_UNBROKEN.findall(text)):
        if n and used + _columns(piece) > width:
            rows.append(" " * hang)
            piece, used = piece.lstrip(" "), hang
        rows[-1] += piece
        used += _columns(piece)
    return rows


def _columns(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in text)
