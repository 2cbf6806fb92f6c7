"""Searches and cards in one spelling: capitals without accents, and single blanks."""

import re

from kwic360.punching.spelling import punchable
from kwic360.records import ebcdic
from kwic360.records.layouts import TERM

_OTHER_SCRIPT = re.compile(r"[\u0370-\u03ff]{2}|(?=\w)[\u0400-\u1dff\u1f00-\u1fff\u3040-\ud7ff]")
_ALPHANUMERIC = ebcdic.decode(ebcdic.LETTERS + ebcdic.DIGITS)

# From EBCDIC to Latin-1. A listing shows no difference between these two and a blank or a hyphen.
_PRINTED = ebcdic.TO_PRINT.translate(bytes.maketrans(b"\xa0\xad", b" -"))
_FOLDED = ebcdic.PLAIN_CAPITALS.translate(_PRINTED)
_WORDS = bytes(code if chr(code) in _ALPHANUMERIC else ord(" ") for code in _FOLDED)
# The cards keep these letters, which a searcher may have no key for.
_SPELT_OUT = (("ß", "SS"), ("Æ", "AE"), ("Þ", "TH"), ("Ð", "D"))


def spelt(text: str) -> bytes:
    """As punch spells a document, so that Łódź finds Lodz, and beta finds β."""
    return punchable(text)[0].encode("latin-1").translate(ebcdic.FROM_LATIN1)


def is_other_script(text: str) -> bool:
    """A Greek letter alone is a symbol."""
    return not text.isascii() and _OTHER_SCRIPT.search(text) is not None


def printed(data: bytes) -> str:
    return data.translate(_PRINTED).decode("latin-1")


def folded(data: bytes) -> str:
    return " ".join(_plain(data, _FOLDED).split())


def descriptor(data: bytes) -> str:
    """Cut where the cards and the indexes cut it, so that its full form still finds it."""
    return folded(data)[: TERM.term.length].rstrip()


def words(data: bytes) -> list[str]:
    """The runs of letters and digits."""
    return _plain(data, _WORDS).split()


def _plain(data: bytes, table: bytes) -> str:
    text = data.translate(table).decode("latin-1")
    for letter, letters in () if text.isascii() else _SPELT_OUT:
        text = text.replace(letter, letters)
    return text
