"""Symbols: &NAME in an operand stands for the value that SET, PROC, EXEC or --set gave it."""

import re
from bisect import bisect_right
from collections.abc import Callable

import attrs

from kwic360.errors import Kwic360Error, Place, did_you_mean
from kwic360.indexing.house_style import SYMBOLS
from kwic360.runner.faults import Consequence
from kwic360.storage.volume import NAME
from kwic360.system.operands import LONGEST_STATEMENT, Operand, OperandField

LONGEST_VALUE = 1024
MOST_SYMBOLS = 1000

_SYMBOL = re.compile(rf"&&|'|&({NAME})\.?", re.IGNORECASE | re.ASCII)


@attrs.define
class Symbols:
    """``fixed`` are the names that SET cannot change; ``used`` those that have been looked up;
    ``blamed`` those whose lack of a value has had its error. After an EXPORT, only the
    ``exported`` ones are replaced in data.
    """

    values: dict[str, str]
    fixed: frozenset[str] = frozenset()
    used: set[str] = attrs.Factory(set)
    blamed: set[str] = attrs.Factory(set)
    exported: set[str] | None = None

    def substituted(self, field: OperandField) -> OperandField:
        """A symbol with no value stays as written, since it may be a temporary name, or text."""
        pieces: list[str] = []
        # For each piece: where it starts now, and where it started as written.
        starts, origins = [0], [0]
        quoted, done = False, 0
        for found in _SYMBOL.finditer(field.text):
            quoted ^= found[0] == "'"
            if (name := (found[1] or "").upper()) not in self.values:
                continue
            self.used.add(name)
            value = self.values[name]
            if quoted:
                value = re.sub("&&?", "&&", value.replace("'", "''"))
            pieces += field.text[done : found.start()], value
            starts.append(starts[-1] + len(pieces[-2]))
            starts.append(starts[-1] + len(value))
            origins += found.start(), (done := found.end())
            if starts[-1] > LONGEST_STATEMENT:
                reason = f"its symbols make the statement over {LONGEST_STATEMENT:,} characters."
                raise Kwic360Error(f"{reason} Shorten them.", field.place_of(found.start()))

        def place_of(offset: int) -> Place:
            piece = bisect_right(starts, offset) - 1
            in_value = piece % 2
            return field.place_of(origins[piece] + (0 if in_value else offset - starts[piece]))

        return OperandField("".join([*pieces, field.text[done:]]), place_of)

    def in_card(self, card: str, spend: Callable[[int], None]) -> str:
        """A card of data, where quotes mean nothing. ``spend`` is told how long it grows."""

        def value(found: re.Match[str]) -> str:
            if (name := (found[1] or "").upper()) not in self.values:
                return found[0]
            self.used.add(name)
            if self.exported is not None and self.exported.isdisjoint((name, "*")):
                return found[0]
            spend(len(self.values[name]))
            return self.values[name]

        spend(len(card) + 1)
        return _SYMBOL.sub(value, card)

    def export(self, symlist: Operand | None, place: Place) -> None:
        names = {item.word for item in symlist.items} if symlist else {""}
        if not all(re.fullmatch(rf"{NAME}|\*", name) for name in names):
            raise Kwic360Error("EXPORT names symbols. Write SYMLIST=(A,B), or SYMLIST=*.", place)
        self.exported = names | (self.exported or {"SYSUID", *SYMBOLS})

    def define(self, operand: Operand) -> None:
        """Take NAME=value, as written on SET or PROC. It may use the symbols before it."""
        written = OperandField(operand.text, lambda _: operand.place)
        value = self.value_of(attrs.evolve(operand, text=self.substituted(written).text))
        if operand.key not in self.values and len(self.values) - len(SYMBOLS) >= MOST_SYMBOLS:
            raise operand.error(f"the job has over {MOST_SYMBOLS:,} symbols. Use fewer.")
        if operand.key not in self.fixed:
            self.values[operand.key] = value

    def value_of(self, operand: Operand) -> str:
        if not re.fullmatch(NAME, operand.key):
            raise operand.error("write NAME=value here, with a name of 1-8 letters and digits.")
        self.check_defined(operand)
        if len(operand.string) > LONGEST_VALUE:
            raise operand.error(f"the value is over {LONGEST_VALUE:,} characters. Shorten it.")
        return operand.string

    def check_defined(self, operand: Operand, in_quotes_too: bool = False) -> None:
        quoted = False
        for found in _SYMBOL.finditer(operand.text):
            quoted ^= found[0] == "'"
            if found[1] and (in_quotes_too or not quoted):
                name = found[1].upper()
                if name in self.blamed:
                    raise Consequence
                self.blamed.add(name)
                otherwise = f"Give it one with SET or --set {name}=VALUE; for a plain &, write &&."
                mend = did_you_mean(name, self.values.keys() - {name}, otherwise)
                raise operand.error(f"the symbol &{name} has no value.{mend}")
