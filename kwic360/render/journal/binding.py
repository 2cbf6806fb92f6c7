"""The parts of a journal bound as one PDF, in which a link may lead from any part to any other."""

import io
import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, Fit, NameObject, PdfObject, TextStringObject

from kwic360.render.journal.blocks import INSIDE
from kwic360.render.journal.typesetter import Position

# A viewer shows this much above and beside the place that a link leads to.
_MARGIN = 10
# An inner link as Typst writes it. To parse each would take as long as setting the journal.
_USUAL_LINK = re.compile(
    rb"\n(\d+) 0 obj\n<</Type/Annot/Subtype/Link/Rect\[([-\d. ]+)\][^\n(]*\(%s([\w-]+)\)"
    % INSIDE.encode()
)


class Bookmark(NamedTuple):
    title: str
    level: int
    position: Position


class _Link(PdfObject):
    """It is written when all parts have been set, and so every destination is known."""

    def __init__(self, rectangle: bytes, anchor: str, destinations: Mapping[str, bytes]) -> None:
        self._rectangle, self._anchor, self._destinations = rectangle, anchor, destinations

    def write_to_stream(self, stream: Any, encryption_key: Any = None) -> None:
        stream.write(
            b"<</Type/Annot/Subtype/Link/Border[0 0 0]/Rect[%s]%s>>"
            % (self._rectangle, self._destinations.get(self._anchor, b""))
        )


class Binding:
    def __init__(self) -> None:
        self._writer = PdfWriter()
        self._destinations: dict[str, bytes] = {}

    def add(self, pdf: bytes, count: int | None = None, in_front: bool = False) -> int:
        """The first ``count`` pages of a part, or all. Returns how many that is."""
        reader, writer = PdfReader(io.BytesIO(pdf)), self._writer
        usual = {int(n): (box, anchor.decode()) for n, box, anchor in _USUAL_LINK.findall(pdf)}
        pages = reader.pages[:count]
        for n, page in enumerate(pages):
            annotations: Any = page.pop("/Annots", ArrayObject()).get_object()
            links = [
                _Link(*usual[each.idnum], self._destinations)
                if each.idnum in usual
                else self._parsed(each.get_object())
                for each in annotations
            ]
            added = writer.insert_page(page, n) if in_front else writer.add_page(page)
            # pypdf's own way to add an annotation takes only its own kind of object.
            added[NameObject("/Annots")] = ArrayObject(map(writer._add_object, links))
        writer.reset_translation(reader)
        return len(pages)

    def _parsed(self, link: Any) -> PdfObject:
        address = str(link.get("/A", {}).get("/URI", ""))
        if not address.startswith(INSIDE):
            copy: PdfObject = link.clone(self._writer, ignore_fields=["/P"])
            return copy
        rectangle = b" ".join(b"%.2f" % number for number in link["/Rect"])
        return _Link(rectangle, address.removeprefix(INSIDE), self._destinations)

    def finish(
        self,
        anchors: Mapping[str, Position],
        bookmarks: Iterable[Bookmark],
        title: str,
        language: str,
    ) -> bytes:
        """Here the page of a position counts from the start of the whole."""
        writer = self._writer
        pages = list(writer.pages)

        def view(position: Position) -> tuple[Any, float, float]:
            page = pages[position.page - 1]
            top = page.mediabox.height - position.y + _MARGIN
            return page.indirect_reference, position.x - _MARGIN, top

        for anchor, position in anchors.items():
            page, left, top = view(position)
            destination = b"/Dest[%d 0 R/XYZ %.2f %.2f null]" % (page.idnum, left, top)
            self._destinations[anchor] = destination
        parents: list[Any] = []
        for bookmark in bookmarks:
            page, left, top = view(bookmark.position)
            del parents[bookmark.level :]
            parent = parents[-1] if parents else None
            fit = Fit.xyz(left, top)
            parents.append(
                writer.add_outline_item(
                    title=bookmark.title, page_number=page, parent=parent, fit=fit, is_open=False
                )
            )
        writer.add_metadata({"/Title": title, "/Creator": "kwic360 and Typst"})
        writer.root_object[NameObject("/Lang")] = TextStringObject(language)
        writer.page_mode = "/UseOutlines"
        whole = io.BytesIO()
        writer.write(whole)
        return whole.getvalue()
