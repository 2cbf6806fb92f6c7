"""What may happen to an export on its way through a spreadsheet, and is no correction."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

from kwic360.formats.sheet import retyping
from kwic360.library.citation import FIELDS, Citation
from kwic360.library.cleaning import is_encoded_twice

_NO_VALUE = re.compile(r"#(?:N/A|NAME\?|[A-Z/0]+!)|NaN|#{3,}")
_DAY_NUMBER = re.compile(r"[1-5]\d{4}")
_NUMBERING = ("volume", "issue", "number", "pages", "isbn", "issn", "pmid")
# Two documents may rightly change places, and a sorted column may have corrections too.
_FEWEST_MOVED, _SHARE_MOVED = 3, 0.8


def why_not_taken(field: str, old: Citation, new: Citation) -> str:
    """Empty if the new value is a correction."""
    was, now = _text(getattr(old, field)), _text(getattr(new, field))
    if _has_lost_letters(was, now):
        return "Some letters are spoilt. Save the file as UTF-8."
    if field == "date" and len(now) == 4 and was.startswith(f"{now}-"):
        return "The file gives only the year. In a sheet, the column Year overrules Date."
    if _NO_VALUE.fullmatch(now) or (field != "date" and _is_retyped(field, was, now)):
        return "It looks like a spreadsheet's doing. If it is meant, use 'collection edit'."
    return ""


def moved_field(changes: Sequence[tuple[Citation, Citation]]) -> str:
    """One whose values have only changed places, as when a column is sorted by itself."""
    for field in ("year", *FIELDS):
        values = ((getattr(old, field), getattr(new, field)) for old, new in changes)
        pairs = [(was, now) for was, now in values if was != now]
        moved = Counter(was for was, _ in pairs) & Counter(now for _, now in pairs)
        if moved.total() >= max(_FEWEST_MOVED, _SHARE_MOVED * len(pairs)):
            return field
    return ""


def _text(value: str | Sequence[object]) -> str:
    return value if isinstance(value, str) else "; ".join(map(str, value))


def _has_lost_letters(was: str, now: str) -> bool:
    """As in a sheet that was saved, or opened, in a code page."""
    is_marked = any(now.count(mark) > was.count(mark) for mark in "?\ufffd")
    is_garbled = is_encoded_twice(now) and not is_encoded_twice(was)
    return is_garbled or (is_marked and any(not c.isascii() and c not in now for c in was))


def _is_retyped(field: str, was: str, now: str) -> bool:
    """A correction may be spoilt too, as it is typed: pages 1-13 become Jan-13."""
    if field in _NUMBERING and retyping.is_spoilt(now):
        return True
    if was.isdecimal():
        ungrouped = re.sub(r"[,.' ](?=\d{3}\b)", "", unicodedata.normalize("NFKC", now))
        return ungrouped == was or retyping.is_retyped(now, was)
    is_day = "-" in was and len(was) < 8 and bool(_DAY_NUMBER.fullmatch(now))
    return retyping.is_at_risk(was) and (is_day or retyping.is_retyped(now, was))
