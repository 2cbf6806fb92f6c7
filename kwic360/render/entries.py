"""The entries of a listing, whole again where a line or a page had divided them."""

from collections.abc import Iterable, Iterator, Mapping

import attrs

from kwic360.indexing.labelled import LABELS
from kwic360.records import classes
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CONTINUED, kwic_line_layout, kwoc_line_layout
from kwic360.render.kinds import COUNT_HEADS, Bibliography, is_term, label_of


@attrs.frozen
class KwicLine:
    left: str
    right: str
    reference: str


@attrs.frozen
class Posting:
    """A cross-reference has its words in ``leads_to``, and no reference."""

    term: str
    reference: str
    leads_to: str = ""


@attrs.frozen
class Citation:
    """``parts`` has the text of each label. The ``title`` is as cards hold it, or as it came."""

    reference: str
    title: str
    parts: dict[str, str]
    headings: list[str] = attrs.Factory(list)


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


def postings(
    bodies: Iterable[list[str]], width: int, leads: Mapping[str, str] = {}
) -> Iterator[Posting]:
    """Of a listing that is wide enough for every term to have just one line."""
    references, continued = kwoc_line_layout(width).reference.span, CONTINUED.decode()
    term = ""
    for body in bodies:
        for line in body[1:] if body[:1] == [term + continued] else body:
            if is_term(line):
                term = line
                if term in leads:
                    yield Posting(term, "", leads[term])
            elif reference := line[references]:
                yield Posting(term, reference)


def citations(bodies: Iterable[list[str]]) -> Iterator[Citation]:
    """Of a bibliography that was listed with LABELS."""
    for reference, headings, lines in _documents(bodies):
        parts: dict[str, list[str]] = {"": []}
        part = parts[""]
        for n, line in enumerate(lines):
            if n and (label := label_of(line)):
                part = parts[label] = []
            part.append(line[BIBLIOGRAPHY_LINE.text.span])
        texts = {label: _joined(part, label) for label, part in parts.items()}
        yield Citation(reference, texts.pop(""), texts, headings)


def _documents(bodies: Iterable[list[str]]) -> Iterator[tuple[str, list[str], list[str]]]:
    """Each reference, with its headings and its lines."""
    document = None
    for body in bodies:
        starts = {key.row: key.text for key in Bibliography(labelled=True).keys(body)}
        # What follows a blank line waits: it is a heading if a reference comes next.
        waiting: list[str] = []
        for row, line in enumerate([*body, ""]):
            if row in starts:
                if document:
                    yield document
                document, waiting = (starts[row], [each.strip() for each in waiting], [line]), []
            elif line:
                waiting.append(line)
            elif document:
                document[2].extend(waiting)
                waiting = []
    if document:
        yield document


def _joined(lines: list[str], label: str) -> str:
    """A word that fills a line was cut, not ended, there. Each identifier has its own line."""
    width = BIBLIOGRAPHY_LINE.text.length
    if label in (LABELS[classes.AUTHORS], LABELS[classes.DESCRIPTORS]):
        return "; ".join(line.removesuffix(";") for line in lines)
    end = "\n" if label == LABELS[classes.CODES] else " "
    cut = (len(line) == width and " " not in line for line in lines)
    return "".join(line + end * (not c) for line, c in zip(lines, cut, strict=True)).strip()


def frequencies(bodies: Iterable[list[str]]) -> Iterator[Frequency]:
    """Of a listing that was made with COUNTS, whose terms are single words."""
    for heads, *lines in bodies:
        rows = [line.split() for line in lines]
        for n, _ in enumerate(COUNT_HEADS.finditer(heads)):
            yield from (Frequency(row[2 * n + 1], int(row[2 * n])) for row in rows if row[2 * n :])
