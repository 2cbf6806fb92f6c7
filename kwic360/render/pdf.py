"""A listing as PDF. Importing this module loads reportlab."""

import io
import zlib
from collections.abc import Callable, Sequence
from itertools import islice
from typing import Any

import attrs
from reportlab.lib.colors import HexColor
from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas

from kwic360.errors import count_of, printable
from kwic360.render.bookmarks import Bookmark, Bookmarker
from kwic360.render.kinds import Key, stressed
from kwic360.render.listing import Listing
from kwic360.render.pages import Page
from kwic360.render.papers import GREEN_BAR, INCH, PITCH, Sheet, sheet_for
from kwic360.render.typist import Typist, fonts, within_font

_FOOT_SIZE = 9
_BAR_LINES = 3
_BAR, _RULE, _HOLE, _EDGE = map(HexColor, ("#dcefdc", "#9ccb9f", "#e4e4e0", "#b4b4ae"))
_HOLE_PITCH, _HOLE_RADIUS, _STRIP = INCH / 2, INCH * 5 / 64, INCH / 2
_BAR_OVERHANG = INCH / 6
# The baseline lies this part of the type's size below the middle of its line.
_DROP = 0.27


@attrs.frozen
class Pdf:
    data: bytes = attrs.field(repr=False)
    pages: int
    warnings: list[str]


def pdf_of(
    listings: Sequence[tuple[str, Listing]],
    paper: str,
    work: str | None,
    advance: Callable[[], None],
) -> Pdf:
    """Each listing comes after its name, which is its title if it has none.

    ``work`` is the title of the whole. ``advance`` is called after each page.
    """
    titles = [printable(listing.title or name) for name, listing in listings]
    book = _Book(paper, work)
    for title, (_, listing) in zip(titles, listings, strict=True):
        bookmarker = Bookmarker(listing)
        # A PDF must have a page.
        pages = islice(listing.pages, listing.count) if listing.count else [Page([], [])]
        book.start(sheet_for(paper, listing.width, listing.depth))
        for number, page in enumerate(pages):
            keys, bold = [], []
            if number < listing.listed:
                keys = list(listing.kind.keys(page.body))
                bold = list(stressed(listing.kind, page.body, keys))
            marks = bookmarker.of(number, page, keys)
            if len(listings) > 1:
                marks = [attrs.evolve(mark, level=mark.level + 1) for mark in marks]
                marks[:0] = [] if number else [Bookmark(title)]
            book.add(page, bold, marks)
            advance()
    warnings = []
    if folded := sum(listing.pages.folded for _, listing in listings):
        warnings.append(f"{count_of(folded, 'line')} too wide for the paper, continued below.")
    if replaced := book.typist.replaced:
        warnings.append(
            f"{count_of(replaced, 'character')} outside Windows-1252, replaced "
            f"(first: {book.typist.first})."
        )
    return Pdf(book.finish(work or ", ".join(titles)), book.pages, warnings)


class _Book:
    _sheet: Sheet

    def __init__(self, paper: str, work: str | None) -> None:
        self.pages = 0
        self._green_bar = paper == GREEN_BAR
        self._work = work
        self._marks = 0
        self._form = ""
        self._file = io.BytesIO()
        # Otherwise the file would name Helvetica too. The stubs take this name for a number.
        font: Any = fonts()[0]
        self._canvas = canvas = Canvas(self._file, initialFontName=font)
        self._document: Any = vars(canvas)["_doc"]
        self.typist = Typist(self._document)
        canvas.setCreator("kwic360")
        canvas.setAuthor("")
        canvas.setSubject("")

    def start(self, sheet: Sheet) -> None:
        """The paper of the pages that follow."""
        self._sheet, self._form = sheet, f"paper{self.pages}"
        self._canvas.setPageSize((sheet.width, sheet.height))
        if self._green_bar:
            self._canvas.beginForm(self._form)
            _draw_green_bar(self._canvas, sheet)
            self._canvas.endForm()

    def add(self, page: Page, keys: list[Key], bookmarks: list[Bookmark]) -> None:
        canvas, sheet, lines = self._canvas, self._sheet, page.lines
        self.pages += 1
        if self._green_bar:
            canvas.doForm(self._form)
        elif page.heading:
            rule = sheet.top_of(1) - sheet.leading / 4
            canvas.setLineWidth(0.4)
            canvas.line(sheet.left, rule, sheet.width - sheet.left, rule)
        if self._work and self._work not in page.title:
            self._draw_foot(within_font(self._work))
        for mark in bookmarks:
            self._marks += 1
            # A line above the one that is marked stays in view, and the reader's zoom is kept.
            top = sheet.top_of(mark.row - 1) if mark.row > len(page.heading) else sheet.height
            canvas.bookmarkPage(f"m{self._marks}", fit="XYZ", top=top)
            canvas.addOutlineEntry(printable(mark.title), f"m{self._marks}", mark.level, True)
        bold = [Key(len(page.heading) + key.row, key.column, key.text) for key in keys]
        if page.title:
            bold.append(Key(0, lines[0].index(page.title), page.title))
        size = sheet.size_for(max(map(len, lines), default=0))
        baseline = sheet.top - sheet.leading / 2 - _DROP * size
        start = f"BT {sheet.leading:.4f} TL {sheet.left:.2f} {baseline:.2f} Td\n".encode()
        self._end_page(start + self.typist.operators(self.pages, lines, bold, size) + b"\nET")

    def _draw_foot(self, text: str) -> None:
        sheet = self._sheet
        size = min(_FOOT_SIZE, (sheet.width - 2 * sheet.left) / (PITCH * len(text)))
        self._canvas.setFont(fonts()[0], size)
        height = max(size, (sheet.height - sheet.top - size) / 2)
        self._canvas.drawCentredString(sheet.width / 2, height, text)

    def _end_page(self, operators: bytes) -> None:
        """Compress the page now: reportlab would hold the text of them all until the end."""
        self._canvas.showPage()
        page = self._document.Pages.pages[-1]
        content = zlib.compress(page.stream.encode("latin-1") + b"\n" + operators, 3)
        encoding = pdfdoc.PDFDictionary({"Filter": pdfdoc.PDFName("FlateDecode")})
        page.Contents, page.stream = pdfdoc.PDFStream(encoding, content), None

    def finish(self, title: str) -> bytes:
        self._canvas.setTitle(title)
        if self._marks:
            self._canvas.showOutline()
        self._canvas.save()
        return self._file.getvalue()


def _draw_green_bar(canvas: Canvas, sheet: Sheet) -> None:
    left = sheet.left - _BAR_OVERHANG
    width, bottom = sheet.width - 2 * left, sheet.height - sheet.top
    rows = round((sheet.top - bottom) / sheet.leading)
    canvas.setFillColor(_BAR)
    canvas.setStrokeColor(_RULE)
    for row in range(0, rows, 2 * _BAR_LINES):
        foot = sheet.top_of(min(rows, row + _BAR_LINES))
        canvas.rect(left, foot, width, sheet.top_of(row) - foot, stroke=0, fill=1)
    canvas.setLineWidth(0.8)
    canvas.rect(left, bottom, width, sheet.top - bottom)

    canvas.setFillColor(_HOLE)
    canvas.setStrokeColor(_EDGE)
    canvas.setLineWidth(0.4)
    for n in range(round(sheet.height / _HOLE_PITCH)):
        for x in (_STRIP / 2, sheet.width - _STRIP / 2):
            canvas.circle(x, (n + 0.5) * _HOLE_PITCH, _HOLE_RADIUS, fill=1)
    canvas.setDash(1.5, 2.5)
    for x in (_STRIP, sheet.width - _STRIP):
        canvas.line(x, 0, x, sheet.height)
