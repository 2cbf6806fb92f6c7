"""The marks of a galley: the text that a journal's formats write, and its typesetters read.

A format says ``{i Title}`` for italics. So that a record's own braces stay text, they travel as
characters that Unicode sets aside for such use, and so does the sign of a subfield.
"""

import re
import unicodedata

MOST_ABSTRACTS = 100_000
TOO_MANY = (
    f"the limit for a journal is {MOST_ABSTRACTS:,} abstracts. Choose some with 'kwic360 search'."
)

_SIGNS, _STAND_INS = "{}^", "\ufdd0\ufdd1\ufdd2"
_HIDE, _SHOW = str.maketrans(_SIGNS, _STAND_INS), str.maketrans(_STAND_INS, _SIGNS)
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u202a-\u202e\u2066-\u2069\ud800-\udfff"
    "\ufdd0-\ufdef\ufeff\ufffe\uffff]"
)


def guarded(text: str) -> str:
    """A record's text on one line, with nothing in it that could be taken for a mark."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _UNPRINTABLE.sub("", " ".join(text.split())))
    return text.translate(_HIDE) if "{" in text or "}" in text or "^" in text else text


def unguarded(text: str) -> str:
    return text if text.isascii() else text.translate(_SHOW)
