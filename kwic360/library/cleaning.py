"""Text as its writer meant it: no markup, no stray bytes, and single blanks."""

import html
import re
import unicodedata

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
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
# Printable ASCII, but for the signs that start markup.
_PLAIN = bytes(range(ord(" "), ord("~") + 1)).translate(None, b"<&")

UNDECODED_BYTES = (
    "some bytes are not in the encoding of the file, and were read as Windows-1252. "
    "Check the accents, or give --encoding."
)


def is_plain(text: str) -> bool:
    """Most records need no cleaning, and one look at all their text is the quickest."""
    return text.isascii() and not text.encode().translate(None, _PLAIN) and "  " not in text


def cleaned(text: str) -> str:
    return tidied(without_markup(text) if "<" in text or "&" in text else text)


def tidied(text: str) -> str:
    if not text.isprintable():
        text = _CONTROL.sub(lambda control: _as_windows(ord(control[0])), decoded(text))
        text = text.replace("\ufeff", "")
    return unicodedata.normalize("NFC", " ".join(text.split()))


def one_line(text: str) -> str:
    """Text that any format can hold."""
    return " ".join((text if text.isprintable() else _UNWRITABLE.sub(" ", text)).split())


def has_undecoded_bytes(text: str) -> bool:
    return not text.isascii() and _UNDECODED.search(text) is not None


def decoded(text: str) -> str:
    """With each byte that did not decode as what it most often was."""
    return _UNDECODED.sub(lambda byte: _as_windows(ord(byte[0]) & 0xFF), text)


def _as_windows(code: int) -> str:
    return " " if code < 0x80 else bytes([code]).decode("cp1252", "replace")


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


def joined(separator: str, *parts: str) -> str:
    """The parts that are not empty, with no sign doubled where they meet."""
    text = ""
    for part in filter(None, parts):
        text = text.removesuffix(separator.strip()).rstrip() + separator + part if text else part
    return text
