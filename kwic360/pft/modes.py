"""What the proof, heading and data modes do to a piece of text, and what upper case is."""

import re
import unicodedata
from typing import NamedTuple


class Mode(NamedTuple):
    heading: bool
    data: bool
    upper: bool


MODES = {
    f"m{kind}{case}": Mode(kind != "p", kind == "d", case == "u") for kind in "phd" for case in "lu"
}

_FILED_AS = re.compile(r"(<[^<>=]*)=[^<>]*>")
_PUNCTUATION = {"a": "; ", "A": "; "} | dict.fromkeys("bcdefghiBCDEFGHI", ", ")
_SUBFIELD = re.compile(r"\^(.)", re.DOTALL)
_ACCENT = re.compile("[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\ufe20-\ufe2f]")
_STROKED = re.compile("LATIN CAPITAL LETTER ([A-Z]) WITH (?!SMALL)")
# Letters in their own right, though Unicode can take them apart; and the sign for micro.
_KEPT = {"Й": "Й", "Ї": "Ї", "Ў": "Ў", "Ѓ": "Ѓ", "Ќ": "Ќ", "µ": "µ"}


def heading(piece: str) -> str:
    if "^" in piece:
        if piece[0] == "^":
            piece = piece[2:]
        piece = _SUBFIELD.sub(_punctuation, piece)
    if "<" in piece or ">" in piece:
        if "=" in piece:
            piece = _FILED_AS.sub(r"\1>", piece)
        piece = piece.replace("><", "; ").replace("<", "").replace(">", "")
    return piece


def _punctuation(mark: re.Match[str]) -> str:
    return _PUNCTUATION.get(mark[1], ". ")


def sentence(piece: str) -> str:
    return piece + ("  " if piece.endswith((".", ",", ";", ":", "!", "?")) else ".  ")


class _Capitals(dict[int, str]):
    def __missing__(self, code: int) -> str:
        capital = _KEPT.get(chr(code)) or _KEPT.get(chr(code).upper())
        if not capital:
            bare = _ACCENT.sub("", unicodedata.normalize("NFD", chr(code))).upper()
            stroked = len(bare) == 1 and _STROKED.match(unicodedata.name(bare, ""))
            capital = stroked[1] if stroked else unicodedata.normalize("NFC", bare)
        self[code] = capital if chr(code).isalpha() or not capital else chr(code)
        return self[code]


_CAPITALS = _Capitals()


def upper(text: str) -> str:
    """Capitals without accents, in any script."""
    if text.isascii():
        return text.upper()
    return unicodedata.normalize("NFC", text).translate(_CAPITALS)
