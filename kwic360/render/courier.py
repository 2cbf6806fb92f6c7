"""Text in Courier, which every PDF reader has, and which has the characters of Windows-1252."""

import re
from collections.abc import Iterable

from kwic360.errors import printable
from kwic360.records.text import nearest
from kwic360.render.kinds import Key

ENCODING = "cp1252"
FONTS = ("Courier", "Courier-Bold")

_CHARACTERS = bytes([*range(0x20, 0x7F), *range(0x80, 0x100)]).decode(ENCODING, "ignore")
_LACKING = re.compile(f"[^{re.escape(_CHARACTERS)}]")
# No line holds a control character by the time that these are put into it.
_BOLD, _REGULAR = "\x01", "\x02"


class Typist:
    """Counts the characters that had to be ``replaced``, and remembers the ``first``."""

    def __init__(self, regular: str, bold: str) -> None:
        self.replaced = 0
        self.first = ""
        self._regular = regular
        self._bold = bold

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
        return f"{regular}\n({text})Tj".encode(ENCODING)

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
