"""A citation as the fields of the base ``citation``, which any record may have among its own."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

import attrs

from kwic360.library.base import CITATION, built_in
from kwic360.library.citation import LISTS, ROLES, Citation, settled
from kwic360.library.names import Name, names_of
from kwic360.library.record import Field

# A subfield after a name says what its words might not.
_BODY, _PERSON = "^kbody", "^kperson"


@cache
def fields_by_tag() -> dict[str, str]:
    """The field of a citation that each tag gives."""
    return {tag: field.gives for tag, field in built_in(CITATION).fields.items() if field.gives}


def fields_of(citation: Citation) -> Iterator[Field]:
    for tag, field in fields_by_tag().items():
        if not (value := getattr(citation, field)):
            continue
        if field in ROLES:
            yield from ((tag, _written(name)) for name in value)
        elif field in LISTS:
            yield from ((tag, text) for text in value)
        else:
            yield tag, value


def overlaid(citation: Citation | None, fields: Iterable[Field]) -> Citation:
    """Each of these fields replaces what the citation had. Their text stands as it is."""
    values: dict[str, Any] = {}
    repeated, known = [], fields_by_tag()
    for tag, text in fields:
        if (field := known.get(tag)) is None:
            continue
        if field in LISTS:
            items = _names(text) if field in ROLES else [text] * bool(text)
            values[field] = (*values.get(field, ()), *items)
        elif values.setdefault(field, text) != text:
            repeated.append(text)
    given = settled(values)
    if citation:
        given = attrs.evolve(citation, **{field: getattr(given, field) for field in values})
    given.notes += tuple(repeated)
    return given


def _written(name: Name) -> str:
    if name.is_body:
        return name.text + _BODY
    return name.text if "," in name.text and _names(name.text) == [name] else name.text + _PERSON


def _names(text: str) -> list[Name]:
    for mark in (_BODY, _PERSON):
        if text.endswith(mark):
            return [Name(text.removesuffix(mark), mark == _BODY)]
    return list(names_of([text.strip()]))
