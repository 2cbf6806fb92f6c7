"""How terms are written and filed: in the capitals of 1972, or as typed with MIXED."""

import attrs

from kwic360.records import ebcdic


@attrs.frozen
class Spelling:
    """Translation tables, None where bytes stay as they are, and the SORT format to match."""

    terms: bytes
    lines: bytes | None
    weights: bytes | None
    sort_format: str


_PLAIN = Spelling(ebcdic.PLAIN_CAPITALS, ebcdic.PLAIN_CAPITALS, None, "CH")
_MIXED = Spelling(ebcdic.CAPITALS, None, ebcdic.FILING, "AQ")


def spelling_of(mixed: bool) -> Spelling:
    return _MIXED if mixed else _PLAIN
