"""Listings as one page of HTML. The entries travel as JSON, and page.js draws those in view."""

import base64
import hashlib
import html
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from string import Template
from typing import TypeAlias

from kwic360.errors import printable
from kwic360.render import entries
from kwic360.render.kinds import KEYWORD_ENDS, Bibliography, Kwic, Kwoc, initial
from kwic360.render.listing import Listing

# An entry as page.js reads it, after the letter that it is filed under.
_Row: TypeAlias = tuple[str, Sequence[object]]

_ROWS_AT_ONCE = 1000
_DATA = "<!-- data -->\n"


def html_of(
    title: str,
    shown: Mapping[str, Listing],
    bibliography: Listing,
    whole: Mapping[str, entries.Citation],
) -> Iterator[bytes]:
    """``shown`` has the listings by the names of their tabs. References lead to the other.

    ``whole`` has, by reference, the citations of which more is known than their cards hold.
    """
    style, script = _asset("page.css"), _asset("page.js")
    values = {
        "title": html.escape(printable(title)),
        "style": style,
        "script": script,
        "style_hash": _hash(style),
        "script_hash": _hash(script),
    }
    head, tail = (Template(part).substitute(values) for part in _asset("page.html").split(_DATA))
    yield head.encode()
    yield from (piece.encode(errors="replace") for piece in _data(shown, bibliography, whole))
    yield tail.encode()


def _data(
    shown: Mapping[str, Listing], bibliography: Listing, whole: Mapping[str, entries.Citation]
) -> Iterator[str]:
    # A title recurs under each of its authors, subjects and words, which name it by its number.
    numbers: dict[str, int] = {}

    def citations() -> Iterator[_Row]:
        for punched in entries.citations(bibliography.bodies()):
            reference, cited = punched.reference, whole.get(punched.reference, punched)
            numbers[reference] = len(numbers)
            # The indexes spell a title as its cards do, so the filter must know that too.
            spelt = punched.title if punched.title != cited.title else ""
            row = reference, cited.title, spelt, "\n".join(punched.headings), cited.parts
            yield initial(reference.lstrip()), row

    yield from _table("citations", citations())
    tabs: list[dict[str, str]] = []
    for name, listing in shown.items():
        form = source = "citations"
        if not isinstance(listing.kind, Bibliography):
            source, (form, rows) = f"listing-{len(tabs)}", _rows(listing, numbers)
            yield from _table(source, rows)
        tabs.append({"name": name, "form": form, "source": source})
    yield from _element("contents", [_json({"tabs": tabs, "keywordEnds": KEYWORD_ENDS})])


def _rows(listing: Listing, numbers: Mapping[str, int]) -> tuple[str, Iterator[_Row]]:
    bodies = listing.bodies()
    match listing.kind:
        case Kwic(pc):
            lines = entries.kwic_lines(bodies, pc, listing.width)
            return "kwic", (
                (initial(e.right), (e.left, e.right, numbers.get(e.reference))) for e in lines
            )
        case Kwoc(leads):
            postings = entries.postings(bodies, listing.width, leads)
            return "terms", (
                (initial(e.term), (e.term, e.leads_to or numbers.get(e.reference)))
                for e in postings
            )
        case _:
            return "counts", (("", (e.word, e.documents)) for e in entries.frequencies(bodies))


def _table(name: str, rows: Iterator[_Row]) -> Iterator[str]:
    """The rows, and the number of each row at which the letter changes."""

    def pieces() -> Iterator[str]:
        letters: list[tuple[str, int]] = []
        count, last = 0, ""
        yield '{"rows":['
        while batch := list(islice(rows, _ROWS_AT_ONCE)):
            for number, (letter, _) in enumerate(batch, count):
                if letter != last:
                    letters.append((last := letter, number))
            yield (",\n" if count else "") + _json([row for _, row in batch])[1:-1]
            count += len(batch)
        yield f'],"letters":{_json(letters)}}}'

    return _element(name, pieces())


def _element(name: str, pieces: Iterable[str]) -> Iterator[str]:
    yield f'<script type="application/json" id="{name}">'
    yield from pieces
    yield "</script>\n"


def _json(value: object) -> str:
    # With no < left, nothing in the data can end its element or open a comment.
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text("utf-8")


def _hash(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
