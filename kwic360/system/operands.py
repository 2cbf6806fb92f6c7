"""Operands, as JCL and the utilities' control cards both write them: A,KEY=(B,'C D')."""

import re
from bisect import bisect_right
from collections.abc import Callable, Collection, Iterable, Sequence

import attrs

from kwic360.errors import Kwic360Error, Place, did_you_mean
from kwic360.storage.volume import NAME

DEEPEST_NESTING = 32
LONGEST_STATEMENT = 32_000

_INSTEAD = {"DDNAME": "Give the data here, or override this DD with //step.ddname."}
_LISTS = ("DISP", "PARM", "COND", "FIELDS", "FIELD")
_KEY = re.compile(r"([A-Za-z@#$][A-Za-z0-9@#$.]*)=")
_BRACKETED = re.compile(r"[A-Za-z]+(?=\()")
_STRING = re.compile(r"'(?:[^']|'')*+'")
_TOKEN = re.compile(r"'[^']*'|[(),']|[^(),']+")
_UP_TO_BLANK = re.compile(r"(?:[^\s']|'[^']*')*+")


@attrs.frozen
class OperandField:
    """The operands of a statement joined from its cards, and where each character was."""

    text: str
    place_of: Callable[[int], Place]

    @classmethod
    def joined(cls, pieces: Sequence[tuple[str, Place]]) -> "OperandField":
        starts = [0]
        for text, _ in pieces[:-1]:
            starts.append(starts[-1] + len(text))

        def place_of(offset: int) -> Place:
            piece = bisect_right(starts, offset) - 1
            place = pieces[piece][1]
            return place.line.at(place.column + offset - starts[piece])

        return cls("".join(text for text, _ in pieces), place_of)


@attrs.frozen
class Operand:
    """``key`` is empty for a positional operand; ``text`` is the value as written."""

    key: str
    text: str
    place: Place
    inner: tuple["Operand", ...] | None = None
    # Where the value's nth character is.
    place_in: Callable[[int], Place] | None = attrs.field(default=None, eq=False, repr=False)

    @property
    def word(self) -> str:
        return self.text.upper()

    @property
    def quoted(self) -> bool:
        return bool(_STRING.fullmatch(self.text))

    @property
    def string(self) -> str:
        """The value without its quotes, if it has them."""
        return self.text[1:-1].replace("''", "'") if self.quoted else self.text

    @property
    def items(self) -> tuple["Operand", ...]:
        """What the parentheses hold. A list of one may be written without them."""
        return (attrs.evolve(self, key=""),) if self.inner is None else self.inner

    def __str__(self) -> str:
        written = f"{self.key}={self.text}" if self.key else self.text
        return written if len(written) <= 60 else written[:57] + "..."

    def places(self) -> tuple[Place, ...]:
        """Where the value starts on each of its cards."""
        places: list[Place] = []
        at, offsets = 0, range(len(self.text))
        while (place_in := self.place_in) and at < len(offsets):
            places.append(place_in(at))
            at = bisect_right(
                offsets, places[-1].line.number, at, key=lambda n: place_in(n).line.number
            )
        return tuple(places)

    def error(self, reason: str) -> Kwic360Error:
        return Kwic360Error(reason, self.place)

    def positional(self, most: int, form: str) -> list["Operand"]:
        """Exactly ``most`` items, those left out being empty."""
        if len(self.items) > most or any(item.key for item in self.items):
            raise self.error(f"{self} is not of the form {form}.")
        return [*self.items, *[Operand("", "", self.place)] * (most - len(self.items))]

    def number(self, low: int, high: int, what: str = "") -> int:
        if re.fullmatch("[0-9]{1,18}", self.text) and low <= int(self.text) <= high:
            return int(self.text)
        found = f"not {self.text[:30]}" if self.text else "and is missing"
        raise self.error(f"{what or self.key} must be a number from {low} to {high:,}, {found}.")

    def choice(self, words: Collection[str], what: str = "") -> str:
        if self.word in words:
            return self.word
        mend = did_you_mean(self.word, words, f"Use {', '.join(filter(None, words))}.")
        raise self.error(f"{what or self.key} cannot be {self.text[:30] or 'empty'}.{mend}")


def up_to_blank(text: str, quoted: bool = False) -> tuple[str, bool]:
    """The operands that start ``text``, and whether they end inside quotes."""
    opened = "'" + text if quoted else text
    found = _UP_TO_BLANK.match(opened)
    assert found
    if opened[found.end() :].startswith("'"):
        return text, True
    return found[0][quoted:], False


def subparameters(operand: Operand) -> tuple[Operand, ...]:
    """The items of a list that has keywords. One needs no parentheses: DCB=LRECL=80."""
    return operand.inner or parse(OperandField(operand.text, lambda _: operand.place))


def parse(field: OperandField, bracketing: Collection[str] = ()) -> tuple[Operand, ...]:
    """The keywords in ``bracketing`` may have parentheses in place of their =: FIELDS(1,8,A)."""
    if not field.text:
        return ()
    operands, end = _list(field, 0, 0, bracketing)
    if end < len(field.text):
        raise Kwic360Error("this ) closes nothing. Remove it, or add its (.", field.place_of(end))
    return operands


def _list(
    field: OperandField, at: int, depth: int, bracketing: Collection[str] = ()
) -> tuple[tuple[Operand, ...], int]:
    operands = []
    while True:
        if (found := _BRACKETED.match(field.text, at)) and found[0].upper() in bracketing:
            place, (value, at) = field.place_of(at), _operand(field, found.end(), depth)
            value = value.items[0] if len(value.items) == 1 and not value.items[0].key else value
            operand = attrs.evolve(value, key=found[0].upper(), place=place)
        else:
            operand, at = _operand(field, at, depth)
        operands.append(operand)
        if not field.text.startswith(",", at):
            return tuple(operands), at
        at += 1


def _operand(field: OperandField, at: int, depth: int) -> tuple[Operand, int]:
    text, place, key = field.text, field.place_of(at), ""
    if found := _KEY.match(text, at):
        key, at = found[1].upper(), found.end()
    start, inner = at, None
    # A value may hold parentheses of its own, as LIB(MEMBER) and SER=(A,B) do.
    while (token := _TOKEN.match(text, at)) and token[0] not in ",)":
        if token[0] == "'":
            raise Kwic360Error("this quote is never closed. Add a '.", field.place_of(at))
        if at > start and text[at - 1] == ")":
            raise Kwic360Error("a comma is missing here. Add it.", field.place_of(at))
        if token[0] != "(":
            at = token.end()
            continue
        if depth == DEEPEST_NESTING:
            reason = f"parentheses nest more than {DEEPEST_NESTING} deep. Use fewer."
            raise Kwic360Error(reason, field.place_of(at))
        items, end = _list(field, at + 1, depth + 1)
        if end == len(text):
            reason = "this ( is never closed. Add a ), or remove a blank or add a comma after it."
            raise Kwic360Error(reason, field.place_of(at))
        inner, at = items if at == start else None, end + 1
    return Operand(key, text[start:at], place, inner, lambda n: field.place_of(start + n)), at


def keywords(
    operands: Iterable[Operand],
    owner: str,
    known: Collection[str],
    refused: Collection[str] = (),
) -> dict[str, Operand]:
    """Operands by keyword, each known and given once. A bare word counts as its own keyword."""
    found: dict[str, Operand] = {}
    for operand in operands:
        key = operand.key or operand.word
        if not key:
            raise operand.error("an operand is missing here. Remove the extra comma.")
        if key in refused:
            raise operand.error(
                f"{key} is not supported on {owner}. {_INSTEAD.get(key, 'Remove it.')}"
            )
        if key not in known:
            mend = did_you_mean(key, known, f"It knows {', '.join(sorted(known)) or 'none'}.")
            last = next(reversed(found.values()), operand)
            if last.key in _LISTS and last.inner is None and not last.quoted and not operand.key:
                mend = f" If it belongs to {last.key}, write {last.key}=({last.text},{operand})."
            raise operand.error(f"{owner} does not know the operand {key[:30]}.{mend}")
        if key in found:
            raise operand.error(f"{key} is given twice. Remove one.")
        found[key] = operand
    return found


def member_name(operand: Operand) -> str:
    name, *aliases = operand.items
    if aliases:
        raise aliases[0].error("aliases of a member are not supported. Give one name.")
    if not re.fullmatch(NAME, name.word):
        raise operand.error("a member's name is 1-8 letters and digits, starting with a letter.")
    return name.word
