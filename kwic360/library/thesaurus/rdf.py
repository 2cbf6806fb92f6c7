"""The syntaxes of RDF, by pyoxigraph, whose parsers fetch nothing."""

import re
import sys
from collections.abc import Iterator
from importlib import import_module
from typing import TYPE_CHECKING

from kwic360.errors import Kwic360Error, Line

if TYPE_CHECKING:
    from pyoxigraph import Quad

# What a relative URI is joined to. The domain is reserved, and can never be anyone's.
BASE = "http://thesaurus.invalid/"

_REMARKS = r"(?:\s+|#[^\n]*)*+"
_XML = re.compile(r"\s*<(?:\?xml|!|[\w:.-]+\s+[\w:.-]+\s*=)")
_TURTLE = re.compile(
    rf"{_REMARKS}(?:@prefix|@base|(?i:PREFIX\s+\S*:|BASE)\s*<|(?:<[^\s>]*>|_:\S+)\s+(?:<|a\s))"
)
_JSON = re.compile(r'\s*(?:\[\s*)?\{\s*"')
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")
_ENTITY = re.compile(r"""<!ENTITY\s+%?\s*(\S+)\s+("[^"]*"|'[^']*')?""")
_REFERENCE = re.compile(r"&([^\s&;]+);")
_LONGEST_ENTITY = 1000
_PLACE = re.compile(r"\AParser error (?:at|between) .*?: ")


def is_rdf(text: str) -> bool:
    return any(syntax.match(text) for syntax in (_XML, _TURTLE, _JSON))


def require_pyoxigraph() -> None:
    try:
        import_module("pyoxigraph")
    except ImportError as error:
        raise Kwic360Error(
            f"SKOS needs pyoxigraph, which cannot be loaded ({error}). It comes with the extra "
            f"[skos] of kwic360; to add it now, run: {sys.executable} -m pip install pyoxigraph"
        ) from None


def statements(text: str, name: str) -> Iterator["Quad"]:
    """N-Triples is a part of Turtle."""
    if _JSON.match(text):
        raise Kwic360Error(f"{name} is JSON. Give its SKOS as Turtle, RDF/XML or N-Triples.")
    require_pyoxigraph()
    from pyoxigraph import RdfFormat, parse

    if is_xml := bool(_XML.match(text)):
        _check_entities(text, name)
        # The text has been decoded, so what it declares of its encoding no longer holds.
        text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text)
        if not re.search(r"(?:</[\w:.-]+\s*>|/>|-->)\Z", text.rstrip()[-200:]) or (
            "<rdf:RDF" in text and "</rdf:RDF" not in text
        ):
            last = Line(name, text.count("\n") + 1)
            raise Kwic360Error("the XML is cut short. Fetch the file again.", last.at())
    syntax = RdfFormat.RDF_XML if is_xml else RdfFormat.TURTLE
    source = _Lines(text)
    try:
        yield from parse(source if is_xml else text, syntax, base_iri=BASE, lenient=True)  # type: ignore[arg-type]
    except SyntaxError as error:
        number = error.lineno or source.number
        line = Line(name, number, "".join(text.split("\n", number)[number - 1 : number]))
        reason = f"this is not good {syntax.name}: {_PLACE.sub('', error.msg).rstrip('.')}."
        raise Kwic360Error(f"{reason} Correct it.", line.at(error.offset or 0)) from None


class _Lines:
    """A file that gives a line at a time, since the parser of XML does not say where it stopped."""

    def __init__(self, text: str) -> None:
        self._data = text.encode()
        self._at = 0

    def read(self, size: int) -> bytes:
        start = self._at
        self._at = self._data.find(b"\n", start, start + size) + 1 or start + size
        return self._data[start : self._at]

    @property
    def number(self) -> int:
        return self._data.count(b"\n", 0, max(0, self._at - 1)) + 1


def _check_entities(text: str, name: str) -> None:
    """They may abbreviate a URI. They may not name a file, or grow without bound."""
    sizes: dict[str, int] = {}
    for found in _ENTITY.finditer(text):
        entity, value = found[1], found[2] or ""
        sizes[entity] = len(value) + sum(sizes.get(n, 0) for n in _REFERENCE.findall(value))
        if not value or sizes[entity] > _LONGEST_ENTITY:
            raise Kwic360Error(
                f"the entity {entity} is not a text of up to {_LONGEST_ENTITY:,} characters, and "
                "nothing outside the file is read. Write its text in place.",
                Line(name, text.count("\n", 0, found.start()) + 1).at(),
            )
