"""Text as a card can hold it: single blanks, and only the characters of EBCDIC."""

import re
import unicodedata
from functools import lru_cache

from kwic360.library.cleaning import tidied
from kwic360.records.text import OUTSIDE_EBCDIC

_UNSEEN = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_GREEK = "\u0370-\u03ff\u1f00-\u1fff"
_FOREIGN = re.compile(
    rf"(?P<symbol>(?<![{_GREEK}])[Α-Ωα-ωϑϕϵ](?![{_GREEK}]| [{_GREEK}]{{2}}))"
    r"|(?<=[0-9])(?=[¹²³]*+[⁻⁺⁰⁴-⁹])(?P<power>[⁻⁺⁰¹²³⁴-⁹]+)"
    r"|[^\W\d][\u0300-\u036f]+|[^\x00-\xff]"
)
# A dash divides words, which a hyphen would join.
_SPELLINGS = {
    "—": " -- ", "―": " -- ", "μ": "µ", "\ufffd": "?", "∼": "~", "≈": "~", "→": "->", "℃": "°C",
    "\u0627": "a",
}  # fmt: skip
_CLOSING = tuple(",.;:?!)，。、；：？！）")
# anyascii gives a picture its name, as in ":wrench:", which would be indexed as a word.
_PICTURE = re.compile(r":[\w+-]+:")


def punchable(text: str) -> tuple[str, int]:
    """The text for a card, and how many characters had to be transliterated."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split()), 0
    text = tidied(_UNSEEN.sub("", text))
    if not OUTSIDE_EBCDIC.search(text):
        return text, 0
    text, count = _FOREIGN.subn(_in_place, text)
    return " ".join(text.split()), count


def _in_place(found: re.Match[str]) -> str:
    spelt = _spelt(found[0], found.lastgroup)
    return spelt.rstrip() if found.string.startswith(_CLOSING, found.end()) else spelt


@lru_cache(maxsize=8192)
def _spelt(letter: str, kind: str | None) -> str:
    from anyascii import anyascii

    if letter in _SPELLINGS:
        return _SPELLINGS[letter]
    if kind == "power":
        # Catalogues write a raised zero for degrees.
        return "°" if letter == "⁰" else f"^{anyascii(letter)}"
    if kind == "symbol" and (words := unicodedata.name(letter, "").removesuffix(" SYMBOL").split()):
        # Alone, a Greek letter is a symbol: beta-catenin, where Greek spelling gives v-catenin.
        name = words[-1].replace("LAMDA", "LAMBDA")
        return name.capitalize() if letter.isupper() else name.lower()
    spelling = _PICTURE.sub("?", "".join(filter(str.isprintable, anyascii(letter))))
    if unicodedata.name(letter[0], "").startswith("CJK"):
        # Chinese has no blanks, so a whole title would be one word.
        return f" {spelling or '?'} "
    return spelling or ("" if unicodedata.category(letter[0])[0] == "M" else "?")
