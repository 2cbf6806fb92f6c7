"""What the proof, heading and data modes do to a piece of text."""

import re
from typing import NamedTuple

from kwic360.records.filing import upper as upper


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
