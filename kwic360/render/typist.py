"""Lines of text as PDF operators, in a font that the file carries with it."""

import codecs
import io
import re
from collections.abc import Iterable
from functools import cache
from importlib import import_module
from typing import Any

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from kwic360.errors import printable
from kwic360.records.text import nearest
from kwic360.render.kinds import Key
from kwic360.render.papers import PITCH

# Every reader has these, so they serve where the package of fonts is missing.
STAND_INS = ("Courier", "Courier-Bold")

# Cascadia Mono, under the SIL Open Font License, with its names in pymupdf-fonts.
_FACES = {"CascadiaMono": "cascadia", "CascadiaMono-Bold": "cascadiab"}
_ENCODING = "cp1252"
_CHARACTERS = bytes([*range(0x20, 0x7F), *range(0x80, 0x100)]).decode(_ENCODING, "ignore")
_LACKING = re.compile(f"[^{re.escape(_CHARACTERS)}]")
# No line holds a control character by the time that these are put into it.
_BOLD, _REGULAR = "\x01", "\x02"
_LATIN_EXTENDED = range(0x100, 0x180)


@cache
def fonts() -> tuple[str, ...]:
    """The names of the regular font and the bold."""
    try:
        package = import_module("pymupdf_fonts")
    except ImportError:
        return STAND_INS
    for name, code in _FACES.items():
        pdfmetrics.registerFont(TTFont(name, io.BytesIO(package.myfont(code))))
    return tuple(_FACES)


def within_font(text: str) -> str:
    """A title, spelt in Latin letters if the font lacks its own."""
    from anyascii import anyascii

    font = pdfmetrics.getFont(fonts()[0])
    known = font.face.charToGlyph if isinstance(font, TTFont) else {}
    return "".join(c if c in _CHARACTERS or ord(c) in known else anyascii(c) or "?" for c in text)


def _subset(name: str, document: Any) -> tuple[str, dict[int, int]]:
    """A font's name within the document, and the code that it has there for each character."""
    font: Any = pdfmetrics.getFont(name)
    codes = {n: n for n in range(0x80)}
    if not isinstance(font, TTFont):
        return document.getInternalFontName(name), codes | {
            ord(c): c.encode(_ENCODING)[0] for c in _CHARACTERS
        }

    def code_of(character: str) -> int:
        return int(font.splitString(character, document)[0][1][0])

    # Codes are given out in turn. Those below the blank would be taken for line ends.
    next(n for n in _LATIN_EXTENDED if code_of(chr(n)) > ord(" "))
    return font.getSubsetInternalName(0, document), codes | {
        ord(c): code_of(c) for c in _CHARACTERS
    }


class Typist:
    """Counts the characters that had to be ``replaced``, and remembers the ``first``."""

    def __init__(self, document: Any) -> None:
        self.replaced = 0
        self.first = ""
        self._spacing = PITCH - pdfmetrics.stringWidth("m", fonts()[0], 1)
        # The two have the same characters, and so the same codes.
        (self._regular, self._codes), (self._bold, _) = (_subset(n, document) for n in fonts())

    def operators(self, number: int, lines: list[str], bold: Iterable[Key], size: float) -> bytes:
        """The PDF operators that show page ``number``, each line a leading below the last.

        They are made a page at a time, since reportlab's text objects take several times as long.
        """
        lines = self._within_font(number, lines)
        for key in bold:
            line, start, end = lines[key.row], key.column, key.column + len(key.text)
            lines[key.row] = f"{line[:start]}{_BOLD}{line[start:end]}{_REGULAR}{line[end:]}"
        regular = f"{self._regular} {size:.3f} Tf"
        text = "\n".join(lines)
        for old, new in (
            ("\\", "\\\\"),
            ("(", "\\("),
            (")", "\\)"),
            ("\n", ")Tj T*\n("),
            (_BOLD, f")Tj {self._bold} {size:.3f} Tf("),
            (_REGULAR, f")Tj {regular}("),
        ):
            text = text.replace(old, new)
        text = f"{self._spacing * size:.4f} Tc {regular}\n({text})Tj"
        return (
            text.encode() if text.isascii() else codecs.charmap_encode(text, None, self._codes)[0]
        )

    def _within_font(self, number: int, lines: list[str]) -> list[str]:
        if not _LACKING.search("".join(lines)):
            return list(lines)

        def replace(found: re.Match[str]) -> str:
            old = found[0]
            new = nearest(old) if old.isprintable() or old.isspace() else "?"
            self.replaced += 1
            shown = f"{printable(old)} (U+{ord(old):04X}) as {new!r} on page {number}"
            self.first = self.first or shown
            return new

        return [_LACKING.sub(replace, line) for line in lines]
