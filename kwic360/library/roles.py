"""Roles that a source writes beside a name among its authors, as in ``Vega, Luis (ed.)``."""

import re
from collections.abc import Mapping
from typing import Any

from kwic360.library.names import Name, names_in

_WORDS = {
    "editors": r"[eé]ds?|edit(?:or|eur)(?:a?s?|es)|comps?|compil\w+|coords?|coord[ie]na\w+|orgs?"
    r"|organizador\w*|hrsg|hg|dirs?|a cura di",
    "translators": r"tr|trans|transl|translators?|trads?|tradu[ct]\w+|übers",
    "contributors": r"il|ill|il+us\w*|pról\w*|foreword|introduction",
    "authors": r"authors?|autora?|auteur",
}
_ANY = "|".join(_WORDS.values())
# "(ED)" is an acronym, "(Ill.)" a state, and "Vega, Ed." a name.
_AFTER = re.compile(rf"[(\[](?![A-Z]{{2}}|Ill?\b)((?i:{_ANY}))\.?[)\]]\.?|, ({_ANY})\.?(?=;|$)")
_BEFORE = re.compile(r"(?:([Ee]dit|[Cc]ompil)ed |([Tt])ranslated )?[Bb]y (?=[A-ZÀ-Ž]\S* \S)")
_OF_SEVERAL = re.compile(r"(?i).*(?<!tran)(?<!lu)s|hrsg|hg|a cura di")


def with_roles(found: Mapping[str, Any]) -> Mapping[str, Any]:
    """What a reader found, with each such name in the list of its role."""
    for text in found.get("authors") or ():
        if type(text) is not str:
            continue
        # Few names have any of these, and looking for them is far quicker than the patterns.
        has_sign = "(" in text or "[" in text or ";" in text or "y " in text
        may_have = has_sign or text.rpartition(", ")[2][:1].islower()
        if may_have and (_AFTER.search(text) or _BEFORE.match(text)):
            return _sorted(found)
    return found


def _sorted(found: Mapping[str, Any]) -> Mapping[str, Any]:
    lists: dict[str, list[str | Name]] = {role: [*(found.get(role) or ())] for role in _WORDS}
    written, lists["authors"] = lists["authors"], []
    waiting: list[str | Name] = []
    for item in written:
        if isinstance(item, Name):
            waiting.append(item)
            continue
        if before := _BEFORE.match(item):
            role = "editors" if before[1] else "translators" if before[2] else "authors"
            (waiting if role == "authors" else lists[role]).extend(_names(item[before.end() :]))
            continue
        start = 0
        for mark in _AFTER.finditer(item):
            waiting += _names(item[start : mark.start()])
            word, start = mark[1] or mark[2], mark.end()
            role = next(role for role in _WORDS if re.fullmatch(_WORDS[role], word, re.IGNORECASE))
            first = 0 if _OF_SEVERAL.fullmatch(word) else -1
            lists["authors"] += waiting[:first]
            lists[role] += waiting[first:]
            waiting = []
        waiting += _names(item[start:])
    lists["authors"] += waiting
    return {**found, **lists}


def _names(text: str) -> list[str]:
    return [name for name in names_in(text.strip(" ,;")) if name]
