"""Typst, as we use it: a template, its fonts, and one part of the journal at a time."""

import json
import re
import unicodedata
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import typst

from kwic360.errors import Kwic360Error, Line

_WHERE = (
    "query(<block>).map(m => { let p = m.location().position(); "
    "(m.value.n, p.page, p.x.pt(), p.y.pt()) })"
)
_PLACE = r"┌─ (.*):(\d+):(\d+)"
_UNSHOWN = re.compile(r'the text `"(?:\\u\{(\w+)\}|(.))"` could not be displayed')
# Typst forgets what it has laid out only when so many other documents have been set.
_REMEMBERED = 11


class Position(NamedTuple):
    """The page counts from 1 in its part, and the lengths are points from its upper left."""

    page: int
    x: float
    y: float


class Typesetter:
    """The fonts are Typst's own, this computer's, and any in the folder ``fonts``."""

    def __init__(self, template: Path, fonts: Path) -> None:
        self._template = template
        self._fonts = typst.Fonts(font_paths=[fonts])
        self._blank = typst.Compiler(font_paths=self._fonts)

    def lacking(self, characters: Iterable[str]) -> set[str]:
        """Those that no font has. Typst says which only when it is to write an archival PDF."""
        lines = [f'#par("\\u{{{ord(character):x}}}")' for character in characters]
        source = "\n".join([*lines, "#set document(date: datetime(year: 1978, month: 1, day: 1))"])
        try:
            self._blank.compile(source.encode(), pdf_standards="a-2b", pdf_tags=False)
        except typst.TypstError as error:
            unshown = _UNSHOWN.findall(error.diagnostic)
            return {character or chr(int(code, 16)) for code, character in unshown}
        return set()

    def set(self, part: Mapping[str, Any], lacking: str) -> "Part":
        """The characters of ``lacking`` are replaced by what can be printed."""
        given = json.dumps(part, ensure_ascii=False)
        if lacking:
            run = f"[{lacking}]+(?:[ \u200b\u200e][{lacking}]+)*"
            given = re.sub(
                run,
                lambda r: json.dumps(_stand_in(r[0]))[1:-1],
                given,
            )
        compiler = typst.Compiler(
            self._template,
            root=self._template.parent,
            font_paths=self._fonts,
            sys_inputs={"part": given},
        )
        try:
            pdf = compiler.compile(format="pdf", pdf_tags=False)
            found = json.loads(compiler.eval(_WHERE))
        except RuntimeError as error:
            raise self._explained(error) from None
        assert isinstance(pdf, bytes)
        return Part(pdf, {n: Position(*place) for n, *place in found})

    def forget(self) -> None:
        for _ in range(_REMEMBERED):
            self._blank.compile(b"", format="svg")

    def _explained(self, error: RuntimeError) -> Kwic360Error:
        reason = f"Typst cannot use this template: {getattr(error, 'message', error)}."
        reason += " Save it as UTF-8." * ("not valid UTF-8" in reason)
        found = re.search(_PLACE, getattr(error, "diagnostic", ""))
        if not found or Path(found[1]).name != self._template.name:
            return Kwic360Error(f"{self._template}: {reason}")
        texts = self._template.read_text("utf-8", "replace").split("\n")
        line = Line(str(self._template), int(found[2]), texts[int(found[2]) - 1])
        return Kwic360Error(reason, line.at(int(found[3]) + 1))


def _stand_in(text: str) -> str:
    """In brackets: the nearest Latin letters, or else each character's code."""
    from anyascii import anyascii

    def spelt(character: str) -> str:
        latin, kind = anyascii(character).lower(), unicodedata.category(character)
        if not latin and not kind.startswith(("M", "Cf")):
            return f" U+{ord(character):04X} "
        return f" {latin} " if unicodedata.name(character, "").startswith("CJK") else latin

    words = " ".join("".join(map(spelt, text)).split())
    return f"[{re.sub(' (?=[.,;:?!])', '', words)}]"


class Part(NamedTuple):
    """``positions`` has that of each block, by its place in the part."""

    pdf: bytes
    positions: dict[int, Position]
