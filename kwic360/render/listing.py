"""A listing, measured: what must be known of all its pages before the first is drawn."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import attrs

from kwic360.render.guessing import kind_of
from kwic360.render.kinds import Kind
from kwic360.render.pages import Page, Pages
from kwic360.storage import disk
from kwic360.system.printer import LINE_WIDTH, PAGE_DEPTH

_SAMPLE_LINES = 2000
_RARE = 0.1


@attrs.frozen(kw_only=True)
class Listing:
    """``listed`` counts the pages before the messages and totals, and ``width`` is theirs."""

    pages: Pages
    kind: Kind
    title: str
    count: int
    listed: int
    width: int
    depth: int

    @classmethod
    def told(cls, path: Path, kind: Kind, width: int, lines: int) -> "Listing":
        """As its program describes it: the first so many lines, without messages or totals."""
        count, pages = int(lines > 0), Pages(path)
        for chunk in disk.chunks(path, str(path)):
            ends = chunk.count(b"\n")
            if ends >= lines:
                count += sum(line.count(b"\f") for line in chunk.split(b"\n", lines)[:lines])
                break
            count, lines = count + chunk.count(b"\f"), lines - ends
        title = next(iter(pages)).title
        return cls(
            pages=pages,
            kind=kind,
            title=title,
            count=count,
            listed=count,
            width=width,
            depth=PAGE_DEPTH,
        )

    @classmethod
    def of(cls, path: Path) -> "Listing":
        """Any text file, of which nothing is known."""
        listing = cls._measured(Pages(path))
        # A few long messages in a job log should not shrink all the rest.
        if listing.width > LINE_WIDTH and not (listing.pages.paged or listing.title):
            wide = Counter(len(line) > LINE_WIDTH for body in listing.bodies() for line in body)
            if wide[True] < _RARE * wide.total():
                return cls._measured(Pages(path, LINE_WIDTH))
        return listing

    @classmethod
    def _measured(cls, pages: Pages) -> "Listing":
        first, program = Page([], []), None
        sample: list[str] = []
        count = listed = width = depth = 0
        for count, page in enumerate(pages, 1):
            first = page if count == 1 else first
            widths = list(map(len, page.lines))
            depth = max(depth, len(widths))
            if program is None and page.report:
                program = page.report[0]
            if program is None:
                listed, width = count, max([width, *widths])
                sample += page.body if len(sample) < _SAMPLE_LINES else ()
        headed = len(first.heading[0]) if first.heading else None
        return cls(
            pages=pages,
            kind=kind_of(program, headed, sample),
            title=first.title,
            count=count,
            listed=listed,
            width=width or max(map(len, first.lines), default=0),
            depth=depth,
        )

    def without_totals(self) -> "Listing":
        return attrs.evolve(self, count=self.listed)

    def bodies(self) -> Iterator[list[str]]:
        """What was listed on each page, without headings, messages or totals."""
        return (page.body for page in islice(self.pages, self.listed))
