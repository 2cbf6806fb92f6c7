"""The entries of a listing, whole again where a line or a page had divided them."""

import re
from collections.abc import Iterable, Iterator

import attrs

from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CONTINUED, kwic_line_layout, kwoc_line_layout
from kwic360.render.kinds import Bibliography, is_term

_COUNTED = re.compile(r" *([0-9]+) +(\S.*)")


@attrs.frozen
class KwicLine:
    left: str
    right: str
    reference: str


@attrs.frozen
class Posting:
    term: str
    title: str
    reference: str


@attrs.frozen
class Citation:
    reference: str
    headings: list[str]
    lines: list[str]


@attrs.frozen
class Frequency:
    word: str
    documents: int


def kwic_lines(bodies: Iterable[list[str]], pc: int, width: int) -> Iterator[KwicLine]:
    layout = kwic_line_layout(pc, 1 + width - kwic_line_layout(pc, 1).length)
    left, right, reference = layout.left.span, layout.right.span, layout.reference.span
    for body in bodies:
        for line in body:
            yield KwicLine(line[left].lstrip(" "), line[right].rstrip(" "), line[reference])


def postings(bodies: Iterable[list[str]], width: int) -> Iterator[Posting]:
    """Of a listing that is wide enough for every term to have just one line."""
    layout, continued = kwoc_line_layout(width), CONTINUED.decode()
    titles, references = layout.title.span, layout.reference.span
    term = title = ""
    for body in bodies:
        for line in body[1:] if body[:1] == [term + continued] else body:
            if is_term(line):
                term = line
            elif line:
                piece = line[titles].rstrip(" ")
                # A word that fills a line was cut, not ended, there.
                title += (
                    piece if len(piece) == layout.title.length and " " not in piece else f"{piece} "
                )
                if reference := line[references]:
                    yield Posting(term, title.rstrip(" "), reference)
                    title = ""


def citations(bodies: Iterable[list[str]]) -> Iterator[Citation]:
    text, citation = BIBLIOGRAPHY_LINE.text.span, None
    for body in bodies:
        starts = {key.row: key.text for key in Bibliography().keys(body)}
        # What follows a blank line waits: it is a heading if a reference comes next.
        waiting: list[str] = []
        for row, line in enumerate([*body, ""]):
            if row in starts:
                if citation:
                    yield citation
                citation = Citation(starts[row], [each.strip() for each in waiting], [line[text]])
                waiting = []
            elif line:
                waiting.append(line)
            elif citation:
                citation.lines.extend(each[text] for each in waiting)
                waiting = []
    if citation:
        yield citation


def frequencies(bodies: Iterable[list[str]]) -> Iterator[Frequency]:
    for body in bodies:
        for found in filter(None, map(_COUNTED.fullmatch, body)):
            yield Frequency(found[2], int(found[1]))
