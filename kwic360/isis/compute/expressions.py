"""The arithmetic within one record: its tree, and the value of that."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import TypeAlias

import attrs

from kwic360.isis.compute.values import (
    ARITHMETIC,
    DATE_FORMS,
    NoResult,
    day_in,
    is_misread,
    number_in,
)
from kwic360.library.record import Record, subfields
from kwic360.library.report import quoted
from kwic360.pft.compiler import REFERENCE

OPERATIONS: dict[str, Callable[[Decimal, Decimal], Decimal]] = {
    "+": ARITHMETIC.add,
    "-": ARITHMETIC.subtract,
    "*": ARITHMETIC.multiply,
    "/": ARITHMETIC.divide,
}
ZERO = Decimal(0)


@attrs.frozen
class Field:
    """With ``is_result``, the tag is the name of an earlier COMPUTE."""

    tag: str
    code: str = ""
    is_result: bool = False
    written: str = attrs.field(default="", eq=False)


@attrs.frozen
class Total:
    field: Field


@attrs.frozen
class Date:
    field: Field


@attrs.frozen
class Chain:
    """Operations of one strength, from left to right."""

    first: "Expression"
    rest: tuple[tuple[str, "Expression"], ...]


Expression: TypeAlias = Decimal | Field | Total | Date | Chain


def leaves(expression: Expression) -> Iterator[Field | Date]:
    """Those that have a value for each occurrence."""
    if isinstance(expression, Field | Date):
        yield expression
    elif isinstance(expression, Chain):
        for part in (expression.first, *(operand for _, operand in expression.rest)):
            yield from leaves(part)


class Row:
    """A record as COMPUTE sees it. ``results`` are its own so far, by name and as written."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.results: dict[str, list[str]] = {}
        # How many occurrences lost characters in becoming numbers.
        self.trimmed = 0
        # What to say of those that became another number than was meant.
        self.misread: list[str] = []
        self.fields = {REFERENCE: [record.reference]} | record.by_tag()
        self._numbers: dict[Field, list[Decimal]] = {}

    def texts(self, field: Field) -> list[str]:
        texts = (self.results if field.is_result else self.fields).get(field.tag, [])
        if not field.code:
            return texts
        return [part for text in texts for code, part in subfields(text)[1] if code == field.code]

    def value(self, expression: Expression, n: int) -> Decimal:
        """For the nth occurrence of the fields that repeat. One that is missing is 0."""
        match expression:
            case Decimal():
                return expression
            case Field():
                numbers = self._numbers_in(expression)
                return numbers[0] if len(numbers) == 1 else next(iter(numbers[n : n + 1]), ZERO)
            case Total(field):
                total = ZERO
                for number in self._numbers_in(field):
                    total = ARITHMETIC.add(total, number)
                return total
            case Date(field):
                return self._day(field, n)
        value = self.value(expression.first, n)
        for sign, operand in expression.rest:
            other = self.value(operand, n)
            if sign == "/" and not other:
                raise NoResult("it divides by zero")
            value = OPERATIONS[sign](value, other)
        return value

    def _numbers_in(self, field: Field) -> list[Decimal]:
        if field not in self._numbers:
            if field.is_result and field.tag not in self.results:
                raise NoResult(f"it needs {field.tag}, which has no result either")
            numbers = self._numbers[field] = []
            for text in self.texts(field):
                number, lost = number_in(text)
                numbers.append(number)
                self.trimmed += lost
                if lost and is_misread(text):
                    self.misread.append(f"{field.written} has {quoted(text)}, read as {number:f}")
        return self._numbers[field]

    def _day(self, field: Field, n: int) -> Decimal:
        texts = self.texts(field)
        if not (text := texts[0] if len(texts) == 1 else "".join(texts[n : n + 1])):
            raise NoResult(f"there is no date in {field.written}")
        if (day := day_in(text)) is None:
            raise NoResult(f"{field.written} has {quoted(text)}, which is no date ({DATE_FORMS})")
        return day
