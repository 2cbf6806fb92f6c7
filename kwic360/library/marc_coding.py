"""The 8-bit character sets of library records, in which an accent stands before its letter."""

import io
import re
from contextlib import redirect_stderr

from kwic360.records.text import normalised

ESCAPE = b"\x1b"
MARC_8, ISO_5426 = "MARC-8", "ISO 5426"

_HIGH = re.compile(rb"[\x80-\xff]")
_NOT_MARC_8 = re.compile(
    # Bytes that it leaves undefined, and an accent that has no letter.
    rb"[\x80-\x87\x8a-\x8c\x8f-\xa0\xaf\xbb\xbe\xbf\xc9-\xdf\xfc\xfd\xff]"
    rb"|[\xe0-\xea\xed-\xf9](?![A-Za-z\xa1-\xbd\xe0-\xfe])"
)
# Acute, grave, circumflex, tilde, breve, dot, diaeresis, caron, ring, cedilla and ogonek; the high
# comma; and the double dot below. Romanised text puts the other marks on any letter.
_ACCENTED = re.compile(rb"[\xe1-\xe4\xe6-\xea\xed\xf0\xf1\xf3][A-Za-z]")
_ISO_5426_ACCENTS = dict(
    zip(
        b"\xc0\xc1\xc2\xc3\xc4\xc5\xc6\xc7\xc8\xc9\xca\xcd\xcf\xd0\xd2\xd3\xd6",
        "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u030b\u030c"
        "\u0327\u0326\u0328\u0323",
        strict=True,
    )
)
_ISO_5426_SIGNS = dict(
    zip(
        b"\xa1\xa3\xa7\xa9\xaa\xab\xad\xb9\xba\xbb\xbf\xe1\xe2\xe8\xe9\xea\xec"
        b"\xf1\xf2\xf3\xf5\xf8\xf9\xfa\xfb\xfc\x88\x89",
        "¡£§‘“«©’”»¿ÆĐŁØŒÞæđðıłøœßþ\x88\x89",
        strict=True,
    )
)
_BEFORE_LETTER = re.compile("([\u0300-\u036f]{1,4})(.)")


def is_utf8(data: bytes) -> bool:
    return data.decode("utf-8", "ignore").encode() == data


def is_iso_5426(data: bytes) -> bool:
    """UNIMARC's. In Latin-1 its accents would be capitals, in the middle of words."""
    known = _ISO_5426_ACCENTS.keys() | _ISO_5426_SIGNS.keys()
    is_known = all(byte in known for byte in b"".join(_HIGH.findall(data)))
    return is_known and re.search(rb"[A-Za-z][\xc1-\xd0][a-z]", data) is not None


def from_iso_5426(data: bytes) -> str:
    text = data.decode("latin-1").translate(_ISO_5426_ACCENTS | _ISO_5426_SIGNS)
    return normalised(_BEFORE_LETTER.sub(r"\2\1", text))


def has_undefined_bytes(data: bytes) -> bool:
    """Or an accent with no letter. After an escape the bytes are of another script."""
    return ESCAPE not in data and _NOT_MARC_8.search(data) is not None


def is_not_marc_8(data: bytes) -> bool:
    """Whether it has what no language would write in MARC-8, as Latin-1 soon does."""
    pairs = set() if ESCAPE in data else set(_ACCENTED.findall(data))
    return has_undefined_bytes(data) or any(len(from_marc_8(p)[0]) > 1 for p in pairs)


def from_marc_8(data: bytes) -> tuple[str, bool]:
    """The text, and whether every character was known. Raises UnicodeDecodeError."""
    from pymarc.marc8 import marc8_to_unicode

    # pymarc tells of a character that it does not know only by printing.
    with redirect_stderr(io.StringIO()) as complaints:
        text: str = marc8_to_unicode(data)
    return text, not complaints.getvalue()
