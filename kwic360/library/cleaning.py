"""Text as its writer meant it: no markup, no stray bytes, and single blanks."""

import re

from kwic360.records.text import normalised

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
# Elsewhere a raised figure may come down, but 10<sup>5</sup> is not 105.
_POWER = re.compile(r"(?<=\d)<sup>([-−–+]?\d+)</sup>", re.IGNORECASE | re.ASCII)
_RAISED = str.maketrans("-−–+0123456789", "⁻⁻⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹")
_ENTITY = re.compile(r"&(?:[A-Za-z]\w{1,30}|#\d{1,7}|#[xX][0-9a-fA-F]{1,6});")
# The full stop of an initial or of a common abbreviation is not the cataloguer's punctuation.
_ABBREVIATED = re.compile(r"(?:(?<![^\s.(-])\w|\b(?:etc|Inc|Co|Corp|Dept|Ltd|Jr|Sr|ed|Bros)|\.)\.$")

_UNDECODED = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
# Printable ASCII, but for the signs that start markup or TeX.
_PLAIN = bytes(range(ord(" "), ord("~") + 1)).translate(None, b"<&$\\")

# The bytes of UTF-8, as Windows-1252 or Latin-1 shows them.
_BYTES = {ord(bytes([n]).decode("cp1252", "ignore") or chr(n)): n for n in range(0x80, 0xA0)}
_NEXT = f"[\x80-\xbf{''.join(map(chr, _BYTES))}]"
# Few texts have such a pair. The patterns after it are slow, and are compiled only for those.
_PAIR = re.compile(f"[Â-ô]{_NEXT}")
_SEQUENCE = f"[Â-ß]{_NEXT}|[à-ï]{_NEXT}{{2}}|[ð-ô]{_NEXT}{{3}}"
# The end of «IRMÃ» or “PÅ” is such a sequence too, so it takes more to prove the fault.
_ENCODED_TWICE = (
    f"[Â-Å](?:(?![…’”\xa0»®™]){_NEXT}|{_NEXT}[a-z]|(?<![A-Z].){_NEXT})"
    f"|â[€\x80‚„ˆ‰†]{_NEXT}|[ÎÏ][±-¿€ƒ]|Ì[\x80-\x8c€ƒˆ§]|á[º»]{_NEXT}|(?:{_SEQUENCE}){{2}}"
)

# What programs write in place of a value that they lack.
PLACEHOLDERS = frozenset((
    "NA", "N/A", "n/a", "N.A.", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "undefined",
    "-", "--", "?", "[Anonymous]", "[No authors listed]", "No abstract available",
    "No abstract available.", "Not available", "Not Available", "#DIV/0!", "#VALUE!", "#REF!",
    "#NAME?", "#NUM!", "#NULL!",
))  # fmt: skip
_NOT_AVAILABLE = re.compile(r"\[No [\w ]{1,30} (?:available|found)\]", re.IGNORECASE)

UNDECODED_BYTES = (
    "some bytes are not in the encoding of the file, and were read as Windows-1252. "
    "Check the accents, or give --encoding."
)


def is_plain(text: str) -> bool:
    """Most records need no cleaning, and one look at all their text is the quickest."""
    return text.isascii() and not text.encode().translate(None, _PLAIN) and "  " not in text


def cleaned(text: str) -> str:
    return tidied(without_markup(text) if "<" in text or "&" in text else text)


def without_tex(text: str) -> str:
    if "$" not in text and "\\" not in text:
        return text
    # Few texts have any, and its patterns are slow to compile.
    from kwic360.library import tex

    return tex.within_text(text)


def is_not_available(text: str) -> bool:
    """Scopus's ``[No author name available]`` and its like."""
    return _NOT_AVAILABLE.fullmatch(text) is not None


def is_encoded_twice(text: str) -> bool:
    return not text.isascii() and bool(_PAIR.search(text) and re.search(_ENCODED_TWICE, text))


def encoded_once(text: str) -> str:
    """With UTF-8 that was read as Windows-1252 and saved again, even twice over, repaired."""
    for _ in range(2):
        if is_encoded_twice(text):
            text = re.sub(_SEQUENCE, _of_utf8, text)
    return text


def _of_utf8(sequence: re.Match[str]) -> str:
    try:
        return sequence[0].translate(_BYTES).encode("latin-1").decode()
    except UnicodeError:
        return sequence[0]


def tidied(text: str) -> str:
    if not text.isprintable():
        text = _CONTROL.sub(lambda control: _as_windows(ord(control[0])), decoded(text))
        text = text.replace("\ufeff", "")
    elif text.isascii() and "  " not in text:
        return text.strip()
    return normalised(" ".join(text.split()))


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
        text = _POWER.sub(lambda power: power[1].translate(_RAISED), text)
        text = _TAG.sub(lambda tag: " " if tag[1] else "", text)
    return text


def _character(entity: re.Match[str]) -> str:
    import html

    # html.unescape alone would find "&not" at the start of "&notes;".
    character = html.unescape(entity[0])
    return character if len(character) <= 2 else entity[0]


def unpunctuated(text: str) -> str:
    """Without the sign that cataloguers put before the next subfield, or after the last."""
    text = text.rstrip(" /:;,=")
    return text if text[-1:] != "." or _ABBREVIATED.search(text[-8:]) else text[:-1]


def joined(separator: str, *parts: str) -> str:
    """The parts that are not empty, with no sign doubled where they meet."""
    text = ""
    for part in filter(None, parts):
        text = text.removesuffix(separator.strip()).rstrip() + separator + part if text else part
    return text
