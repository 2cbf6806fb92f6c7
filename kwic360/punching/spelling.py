"""Text as a card can hold it: no markup, single blanks, and only the characters of EBCDIC."""

import html
import re
import unicodedata
from functools import lru_cache

# Only known tags go, since titles also have such things as "<1977->" and "n<k and m>2".
_INLINE = (
    "a|b|i|u|em|strong|su[bp]|inf|span|font|scp?|small|tt|code|italic|bold|roman|underline"
    r"|(?:mml|jats):(?!p\b|title|sec)[\w-]+"
)
_BLOCK = r"p|br|hr|div|h[1-6]|li|[ou]l|blockquote|jats:(?:p|title|sec)"
_TAG = re.compile(
    rf"""</?(?:{_INLINE}|({_BLOCK}))(?:\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+))*\s*/?>""",
    re.IGNORECASE,
)
_ENTITY = re.compile(r"&(?:[A-Za-z]\w{1,30}|#\d{1,7}|#[xX][0-9a-fA-F]{1,6});")
# The full stop of an initial or of a common abbreviation is not the cataloguer's punctuation.
_ABBREVIATED = re.compile(r"(?:(?<![^\s.(-])\w|\b(?:etc|Inc|Co|Corp|Dept|Ltd|Jr|Sr|ed|Bros)|\.)\.$")

_UNDECODED = re.compile("[\udc80-\udcff]")
_UNSEEN = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")
_GREEK = "\u0370-\u03ff\u1f00-\u1fff"
_FOREIGN = re.compile(
    rf"(?P<symbol>(?<![{_GREEK}])[Α-Ωα-ωϑϕϵ](?![{_GREEK}]| [{_GREEK}]{{2}}))"
    r"|[^\W\d][\u0300-\u036f]+|[^\x00-\xff]"
)
# A dash divides words, which a hyphen would join.
_SPELLINGS = {
    "—": " -- ", "―": " -- ", "μ": "µ", "\ufffd": "?", "∼": "~", "≈": "~", "→": "->", "℃": "°C",
}  # fmt: skip
# anyascii gives a picture its name, as in ":wrench:", which would be indexed as a word.
_PICTURE = re.compile(r":[\w+-]+:")


def without_markup(text: str) -> str:
    """Databases leave HTML in their exports, and some escape it once more."""
    for _ in range(2):
        if "&" in text:
            text = _ENTITY.sub(_character, text)
    if "<" in text:
        text = _TAG.sub(lambda tag: " " if tag[1] else "", text)
    return text


def _character(entity: re.Match[str]) -> str:
    # html.unescape alone would find "&not" at the start of "&notes;".
    character = html.unescape(entity[0])
    return character if len(character) <= 2 else entity[0]


def unpunctuated(text: str) -> str:
    """Without the sign that cataloguers put before the next subfield, or after the last."""
    text = text.rstrip(" /:;,=")
    return text if _ABBREVIATED.search(text[-8:]) else text.removesuffix(".")


def has_undecoded_bytes(text: str) -> bool:
    return _UNDECODED.search(text) is not None


def punchable(text: str) -> tuple[str, int]:
    """The text for a card, and how many characters had to be transliterated."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split()), 0
    text = _UNDECODED.sub(lambda byte: _as_windows(ord(byte[0]) & 0xFF), text)
    text = _CONTROL.sub(lambda control: _as_windows(ord(control[0])), text)
    text = unicodedata.normalize("NFC", " ".join(_UNSEEN.sub("", text).split()))
    text, count = _FOREIGN.subn(lambda found: _spelt(found[0], bool(found["symbol"])), text)
    return " ".join(text.split()), count


def _as_windows(code: int) -> str:
    """What a stray byte or a control of Latin-1 most often was."""
    return " " if code < 0x80 else bytes([code]).decode("cp1252", "replace")


@lru_cache(maxsize=8192)
def _spelt(letter: str, is_symbol: bool) -> str:
    from anyascii import anyascii

    if letter in _SPELLINGS:
        return _SPELLINGS[letter]
    if is_symbol and (words := unicodedata.name(letter, "").removesuffix(" SYMBOL").split()):
        # Alone, a Greek letter is a symbol: beta-catenin, where Greek spelling gives v-catenin.
        name = words[-1].replace("LAMDA", "LAMBDA")
        return name.capitalize() if letter.isupper() else name.lower()
    spelling = _PICTURE.sub("?", "".join(filter(str.isprintable, anyascii(letter))))
    if unicodedata.name(letter[0], "").startswith("CJK"):
        # Chinese has no blanks, so a whole title would be one word.
        return f" {spelling or '?'} "
    return spelling or ("" if unicodedata.category(letter[0])[0] == "M" else "?")
