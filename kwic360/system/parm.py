"""PARM: a program declares a frozen attrs class, and its parsing and messages follow from that."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, TypeVar

import attrs

from kwic360.errors import Kwic360Error, Place, did_you_mean
from kwic360.records.text import nearest

Parameters = TypeVar("Parameters", bound=attrs.AttrsInstance)

# A text may hold commas if it is quoted, either by itself or together with its keyword.
_ITEM = re.compile(
    r" *(?:'(?P<whole>(?:[^']|'')*+)' *(?=,|$)"
    r"|(?P<name>\w+)='(?P<value>(?:[^']|'')*+)' *(?=,|$)"
    r"|(?P<plain>[^,]*))"
)
_TEXT = "=text"


@attrs.frozen
class _Kind:
    """How a parameter is written, and how its value (None if it has no ``=``) is read."""

    form: str
    read: Callable[[str | None], Any]
    needs: str = ""
    excludes: str = ""


def flag(needs: str = "", excludes: str = "") -> Any:
    def read(value: str | None) -> bool:
        if value is not None:
            raise ValueError("takes no value. Remove the = and what follows it.")
        return True

    return attrs.field(default=False, metadata={_Kind: _Kind("", read, needs, excludes)})


def ignored() -> Any:
    """What tuned the original, and changes no result."""
    metadata = {_Kind: _Kind("", lambda value: True), "ignored": True}
    return attrs.field(default=False, metadata=metadata)


def number(default: int | None, low: int, high: int, only_with: str = "") -> Any:
    """``only_with`` names a flag without which the parameter is ignored."""

    def read(value: str | None) -> int:
        if not re.fullmatch("[0-9]{1,9}", digits := (value or "").strip()):
            raise ValueError(f"needs = and a number from {low} to {high}.")
        if not low <= int(digits) <= high:
            raise ValueError(f"must be from {low} to {high}, not {digits}.")
        return int(digits)

    metadata = {_Kind: _Kind(f"={low}..{high}", read), "only_with": only_with}
    return attrs.field(default=default, metadata=metadata)


def text(default: str = "") -> Any:
    def read(value: str | None) -> str:
        if not value:
            raise ValueError("needs = and some text.")
        return "".join(c if c <= "\xff" else nearest(c) for c in value)

    return attrs.field(default=default, metadata={_Kind: _Kind(_TEXT, read)})


def usage(declared: type[Parameters]) -> str:
    return ", ".join(f.name.upper() + f.metadata[_Kind].form for f in attrs.fields(declared))


def parse(
    declared: type[Parameters], program: str, parm: str, place_of: Callable[[str], Place]
) -> tuple[Parameters, list[Kwic360Error]]:
    """The parameters that could be read, and an error for each that could not."""
    fields = {field.name.upper(): field for field in attrs.fields(declared)}
    texts = [name for name, field in fields.items() if field.metadata[_Kind].form == _TEXT]
    items = list(_items(parm, texts))
    names = {name for name, _ in items}
    values: dict[str, Any] = {}
    errors = []
    for (previous, _), (name, value) in pairwise([("", None), *items]):
        if name not in fields:
            mend = did_you_mean(name, fields, f"It knows {usage(declared) or 'none'}.")
            if previous in texts:
                mend += f" If it is part of {previous}, quote that: PARM=(...,'{previous}=A, B')."
            reason = f"{program} does not know the parameter {name}.{mend}"
            errors.append(Kwic360Error(reason, place_of(name)))
            continue
        field = fields[name]
        kind: _Kind = field.metadata[_Kind]
        if (only_with := field.metadata.get("only_with")) and only_with not in names:
            continue
        try:
            read = kind.read(value)
            if values.setdefault(field.name, read) != read:
                raise ValueError("is given twice, with different values. Remove one.")
            if kind.needs and kind.needs not in names:
                raise ValueError(f"needs {kind.needs}. Add {kind.needs}, or remove {name}.")
            if kind.excludes and kind.excludes in names:
                raise ValueError(f"contradicts {kind.excludes}. Remove one of them.")
        except ValueError as error:
            errors.append(Kwic360Error(f"{program}'s parameter {name} {error}", place_of(name)))
    return declared(**values), errors


def _items(parm: str, texts: list[str]) -> Iterator[tuple[str, str | None]]:
    at = 0
    while at < len(parm) and (found := _ITEM.match(parm, at)):
        at = found.end() + 1
        if found["name"]:
            yield found["name"].upper(), found["value"].replace("''", "'")
            continue
        whole = found["plain"] if found["whole"] is None else found["whole"].replace("''", "'")
        is_text = whole.partition("=")[0].strip().upper() in texts
        for item in filter(str.strip, [whole] if is_text else whole.split(",")):
            name, equals, value = item.partition("=")
            yield name.strip().upper(), value if equals else None
