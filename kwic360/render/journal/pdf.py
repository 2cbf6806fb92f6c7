"""The journal as a PDF. Typst holds all that it sets in memory, so it is given a part at a time."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import attrs

from kwic360.errors import Kwic360Error
from kwic360.render.journal.binding import Binding, Bookmark
from kwic360.render.journal.blocks import INSIDE, Block, Blocks, chapters
from kwic360.render.journal.galley import Journal, Line
from kwic360.render.journal.typesetter import Position, Typesetter

# About how many lines of a column make a part.
PART_SIZE = 9000
_LINE, _LINES_A_BLOCK = 60, 3
_PAPERS = {"a4": "a4", "letter": "us-letter"}
# In points: more than the height of a letter, and less than that of a line.
_NEAR = 8
_DIGIT = re.compile("[0-9]")


@attrs.frozen
class Pdf:
    """``lacking`` has the characters that no font has, by the first record that uses them."""

    data: bytes
    pages: int
    lacking: Mapping[str, str]


def pdf_of(
    journal: Journal, template: Path, fonts: Path, paper: str, advance: Callable[[int], None]
) -> Pdf:
    """``advance`` is told of the pages as they are set."""
    typesetter = Typesetter(template, fonts)
    lacking = _lacking(journal, typesetter)
    book = _Book(journal, typesetter, template, _PAPERS[paper], "".join(lacking.values()), advance)
    blocks = Blocks(journal)
    all_blocks = [list(blocks.of(galleys)) for galleys in chapters(journal)]
    listed = [block for each in all_blocks for block in each if _is_in_contents(block)]
    # The pages are numbered as a viewer counts them, so the length of the contents comes first.
    book.pages = Binding().add(book.front(listed))
    for chapter in all_blocks:
        book.add(chapter)
    book.binding.add(book.front(listed), in_front=True)
    data = book.binding.finish(book.anchors, book.bookmarks, journal.title, journal.language)
    return Pdf(data, book.pages, lacking)


def _is_in_contents(block: Block) -> bool:
    return block["role"] in ("title", "list", "section")


@attrs.define
class _Book:
    journal: Journal
    typesetter: Typesetter
    template: Path
    paper: str
    lacking: str
    advance: Callable[[int], None]
    pages: int = 0
    binding: Binding = attrs.Factory(Binding)
    anchors: dict[str, Position] = attrs.Factory(dict)
    bookmarks: list[Bookmark] = attrs.Factory(list)

    def front(self, listed: Sequence[Block]) -> bytes:
        nowhere = Position(1, 0, 0)
        contents = [
            {key: block[key] for key in ("role", "text", "translation")}
            | {"page": self.anchors.get(block["anchor"], nowhere).page}
            | {"address": INSIDE + block["anchor"]}
            for block in listed
        ]
        return self.typesetter.set(self._part(contents=contents), self.lacking).pdf

    def add(self, chapter: Sequence[Block]) -> None:
        # All parts must have one width for labels, and every digit is as wide as another.
        labelled = (block["label"] for block in chapter if "label" in block)
        labels = list({_DIGIT.sub("0", _text(label)): label for label in labelled}.values())
        start = 0
        while start < len(chapter):
            blocks = _next_part(chapter, start)
            part = self._part(blocks=blocks, page=self.pages + 1, labels=labels)
            pdf, positions = self.typesetter.set(part, self.lacking)
            if len(positions) < len(blocks):
                raise Kwic360Error(
                    f"{self.template}: the template must mark the start of each block, as ours "
                    "does with mark(). Compare it with a fresh copy."
                )
            is_last = start + len(blocks) == len(chapter)
            kept, pages = (len(blocks), None) if is_last else _seam(blocks, positions)
            for n, block in enumerate(blocks[:kept]):
                self._note(block, positions[n])
            added = self.binding.add(pdf, pages)
            self.pages, start = self.pages + added, start + kept
            self.advance(added)
            if not is_last or len(blocks) > PART_SIZE // 20:
                self.typesetter.forget()

    def _note(self, block: Block, position: Position) -> None:
        position = position._replace(page=self.pages + position.page)
        if "anchor" in block:
            self.anchors[block["anchor"]] = position
        if "bookmark" in block:
            self.bookmarks.append(Bookmark(block["bookmark"], block["level"], position))

    def _part(self, **given: Any) -> dict[str, Any]:
        journal = self.journal
        return given | {
            "title": journal.title,
            "issue": journal.issue_name,
            "extent": journal.extent,
            "count": len(journal.numbers),
            "date": journal.date.isoformat(),
            "docpal": journal.docpal,
            "paper": self.paper,
        }


def _next_part(chapter: Sequence[Block], start: int) -> Sequence[Block]:
    room, end = PART_SIZE, start
    while end < len(chapter) and room > 0:
        block = chapter[end]
        texts = (_text(each.get("spans", ())) for each in (block, *block.get("parts", ())))
        room -= _LINES_A_BLOCK + sum(map(len, texts)) // _LINE
        end += 1
    return chapter[start:end]


def _text(spans: Sequence[Any]) -> str:
    return "".join(span if isinstance(span, str) else span[1] for span in spans)


def _seam(blocks: Sequence[Block], positions: Mapping[int, Position]) -> tuple[int, int | None]:
    """How many blocks and pages to keep, so that no page is left half empty.

    They end before the last page that starts with the start of a block. The rest is set again.
    """
    # The first block of a part is always at the top, even if no other is.
    left, top = min(p.x for p in positions.values()), min(p.y for p in positions.values())
    for n in reversed(range(len(blocks) // 3 + 1, len(blocks))):
        page, x, y = positions[n]
        if page > positions[n - 1].page and x < left + _NEAR and y < top + _NEAR:
            return n, page - 1
    return len(blocks), None


def _lacking(journal: Journal, typesetter: Typesetter) -> dict[str, str]:
    first_uses = dict.fromkeys(journal.title, "")
    for line in (line for galley in journal.galleys for line in (galley.title, *galley.lines)):
        for text in _texts(line):
            if not text.isascii():
                for character in sorted(set(text).difference(first_uses)):
                    first_uses[character] = line.reference
    # What takes no room, such as a joiner, is never drawn.
    drawn = (c for c in first_uses if not c.isascii() and unicodedata.category(c) != "Cf")
    missing = typesetter.lacking(drawn)
    lacking: dict[str, str] = {}
    for character, reference in first_uses.items():
        if character in missing:
            lacking[reference] = lacking.get(reference, "") + character
    return lacking


def _texts(line: Line) -> Iterator[str]:
    return (span.text for each in (line, *line.parts) for span in each.spans)
