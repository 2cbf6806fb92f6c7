"""What a format has no place for, kept in one field of our own so that an export loses nothing.

A writer reads its own work back. For each field that came back otherwise, the remainder holds the
true value and a checksum of the one that came. So a later correction, by a person or by another
program, changes the checksum and wins.
"""

import json
import re
import zlib
from typing import Any

import attrs

from kwic360.library.citation import FIELDS, LISTS, ROLES, Citation
from kwic360.library.names import Name

# Written as numbers, so that the one text is safe in TeX, XML, ISO 2709 and a spreadsheet.
_UNSAFE = re.compile(
    r"[{}<>&^%$#@;\x7f-\xa0\u1680\u2000-\u206f\u3000\ud800-\udfff\ufeff-\uffff]| (?= )"
)


def remainder_of(citation: Citation, read_back: Citation) -> str:
    """Empty, as it mostly is, if the format held it all."""
    if citation == read_back:
        return ""
    differences = [
        [field, _checksum(getattr(read_back, field)), _as_json(value)]
        for field in FIELDS
        if (value := getattr(citation, field)) != getattr(read_back, field)
    ]
    text = json.dumps(differences, ensure_ascii=False, separators=(",", ":"))
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def completed(citation: Citation, remainder: str) -> Citation:
    """A remainder that is damaged, or is not ours, adds nothing."""
    if not remainder.startswith('[["'):
        return citation
    try:
        changes = {
            field: _of_json(field, value)
            for field, checksum, value in json.loads(remainder)
            if field in FIELDS and checksum == _checksum(getattr(citation, field))
        }
    except (ValueError, TypeError, RecursionError):
        return citation
    return attrs.evolve(citation, **changes)


def _as_json(value: Any) -> Any:
    if isinstance(value, Name):
        return [value.text, value.is_body]
    return value if isinstance(value, str) else list(map(_as_json, value))


def _of_json(field: str, value: Any) -> Any:
    if field in ROLES:
        return tuple(Name(_text(text), bool(is_body)) for text, is_body in value)
    return tuple(map(_text, value)) if field in LISTS else _text(value)


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value


def _checksum(value: Any) -> str:
    return f"{zlib.crc32(json.dumps(_as_json(value)).encode()):08x}"
