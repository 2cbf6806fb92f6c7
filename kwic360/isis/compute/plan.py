"""COMPUTE's statements, read with all their faults, as the results to be made."""

import datetime
import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import partial
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Line, Place, did_you_mean
from kwic360.isis.compute.expressions import ZERO, Chain, Date, Expression, Field, Total
from kwic360.isis.compute.values import MOST_DECIMALS, day_in, day_of
from kwic360.isis.compute.words import Statement, Word, statements
from kwic360.isis.settings import QUOTES
from kwic360.query.comparison import RELATIONS, comparer
from kwic360.system.messages import Messages

MOST_COMPUTES, MOST_BREAKS, DEEPEST = 60, 5, 50
ACROSS = ("SUM", "AVG", "MAX", "MIN")

_NUMBER = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
_NAME = re.compile(r"[^\W\d]\w{0,29}")
_TAG = re.compile("[VY][0-9]+")
_FIELD = "a field, such as V30 or its name"

TagAt: TypeAlias = Callable[[str, Place], str]
Test: TypeAlias = tuple[Field, Callable[[str], bool]]


@attrs.define(kw_only=True, eq=False)
class Compute:
    """``across`` is empty for a result within one record."""

    name: str
    tests: Sequence[Test]
    across: str = ""
    expression: Expression = ZERO
    decimals: int | None = None
    detail: bool = True


@attrs.define
class Plan:
    """``breaks`` go from minor to major. ``named`` has the place where each tag is first used."""

    computes: list[Compute] = attrs.Factory(list)
    breaks: list[Field] = attrs.Factory(list)
    copied: set[str] = attrs.Factory(set)
    copies_all: bool = False
    named: dict[str, Word] = attrs.Factory(dict)


def plan_of(lines: Iterable[Line], tag_at: TagAt, today: datetime.date, messages: Messages) -> Plan:
    reader = _Reader(tag_at, today, messages)
    for statement in statements(lines):
        with messages.catching():
            reader.read(statement)
    with messages.catching():
        reader.finish()
    return reader.plan


class _Reader:
    def __init__(self, tag_at: TagAt, today: datetime.date, messages: Messages) -> None:
        self.plan = Plan()
        self._tag_at, self._today, self._messages = tag_at, today, messages
        self._tests: list[Test] = []
        self._last_if: Word | None = None
        self._decimals: int | None = None
        self._idle_decimal: Word | None = None
        self._results: set[str] = set()

    def read(self, statement: Statement) -> None:
        readers = {
            "COMPUTE": self._compute,
            "IF": self._if,
            "BREAK": self._break,
            "DETAIL": self._detail,
            "DECIMAL": self._decimal,
            "COPY": self._copy,
        }
        statement.check()
        verb = statement.take()
        if verb.key in readers:
            readers[verb.key](verb, statement)
        # In MINISIS these started the work.
        elif verb.key not in ("XEQ", "EXIT", "END"):
            mend = did_you_mean(verb.text, readers, "To go on with a line, end it with &.")
            raise Kwic360Error(f"expected one of {', '.join(readers)}.{mend}", verb.place)
        statement.end()

    def finish(self) -> None:
        for compute in self.plan.computes:
            compute.decimals = self._decimals if compute.decimals is None else compute.decimals
        if self._last_if:
            reason = "expected a COMPUTE after this IF, which restricts the next one."
            raise Kwic360Error(reason, self._last_if.place)

    def _compute(self, verb: Word, statement: Statement) -> None:
        name, computes = statement.take(), self.plan.computes
        # Even a faulty one takes its place, so that the statements after it are not blamed.
        compute = Compute(name=name.key, tests=self._tests)
        computes.append(compute)
        self._tests, self._last_if = [], None
        if len(computes) > MOST_COMPUTES:
            reason = f"a step may have {MOST_COMPUTES} COMPUTEs. Move this to a second step."
            raise Kwic360Error(reason, verb.place)
        if not _NAME.fullmatch(name.text) or _TAG.fullmatch(name.key):
            raise name.unexpected("a name for the result, such as LOANS")
        if name.key in self._results:
            raise Kwic360Error(f"{name.key} is computed twice. Rename one.", name.place)
        try:
            statement.expect("= after the name", "=")
            compute.across = statement.accept(*ACROSS)
            compute.expression = self._sum(statement, 0)
            statement.end("one of + - * /, or the end of the statement")
        finally:
            self._results.add(name.key)

    def _if(self, verb: Word, statement: Statement) -> None:
        field = self._field(statement.take(), may_be_number=True)
        sign = statement.expect(f"one of {' '.join(sorted(RELATIONS))}", *RELATIONS)
        start, value = statement.peek(), statement.rest()
        if not value:
            raise start.unexpected("a value to compare the field with")
        if value[0] in QUOTES:
            if len(value) < 2 or value[-1] != QUOTES[value[0]]:
                raise Kwic360Error("expected this quote to close at the line's end.", start.place)
            value = value[1:-1]
        elif found := re.search(r"\b(AND|OR) +\S+ *[<=>]", value, re.IGNORECASE):
            mend = "Put each on a line of its own, and all must hold; or quote the value."
            raise Kwic360Error(f"expected one comparison, with no {found[1]}. {mend}", start.place)
        elif value.upper() == "TODAY":
            value = f"{self._today:%Y%m%d}"
        self._tests.append((field, comparer(sign, value)))
        self._last_if = verb

    def _break(self, verb: Word, statement: Statement) -> None:
        words = self._list(statement)
        if len(words) > MOST_BREAKS:
            raise words[MOST_BREAKS].unexpected(f"at most {MOST_BREAKS} fields")
        self.plan.breaks = [self._own_field(word) for word in words]

    def _detail(self, verb: Word, statement: Statement) -> None:
        if not self.plan.computes:
            raise Kwic360Error("expected a COMPUTE before DETAIL, which qualifies it.", verb.place)
        self.plan.computes[-1].detail = statement.expect("YES or NO", "YES", "NO") == "YES"

    def _decimal(self, verb: Word, statement: Statement) -> None:
        counts = map(str, range(MOST_DECIMALS + 1))
        self._decimals = int(statement.expect(f"a number from 0 to {MOST_DECIMALS}", *counts))
        if self._idle_decimal:
            reason = "this DECIMAL serves no COMPUTE. Put each one below those that it is for."
            self._messages.warn(self._idle_decimal.place.explain(reason))
        above = [compute for compute in self.plan.computes if compute.decimals is None]
        self._idle_decimal = None if above else verb
        for compute in above:
            compute.decimals = self._decimals

    def _copy(self, verb: Word, statement: Statement) -> None:
        for word in self._list(statement):
            if word.key == "ALL":
                self.plan.copies_all = True
            elif (field := self._own_field(word)).code:
                raise word.unexpected("a whole field")
            else:
                self.plan.copied.add(field.tag)

    def _list(self, statement: Statement) -> list[Word]:
        words = [statement.take()]
        while statement.accept(",") or statement.peek().text:
            words.append(statement.take())
        return words

    def _sum(self, statement: Statement, depth: int) -> Expression:
        factor = partial(self._factor, statement, depth)
        return _chain(statement, "+-", partial(_chain, statement, "*/", factor))

    def _factor(self, statement: Statement, depth: int) -> Expression:
        word = statement.take()
        if depth > DEEPEST:
            raise Kwic360Error(
                f"expected parentheses and signs at most {DEEPEST} deep.", word.place
            )
        if word.text in ("-", "+"):
            return Chain(ZERO, ((word.text, self._factor(statement, depth + 1)),))
        if _NUMBER.fullmatch(word.text):
            if statement.peek().text == ",":
                raise statement.peek().unexpected("a number with a point and no commas, as 1250.75")
            return Decimal(word.text)
        inner: Expression
        if word.text == "(":
            inner = self._sum(statement, depth + 1)
            statement.expect("one of + - * /, or a closing parenthesis", ")")
        elif word.key in ("TOTAL", "SUM", "DATE") and statement.accept("("):
            argument = statement.take()
            inner = self._date(argument) if word.key == "DATE" else Total(self._field(argument))
            statement.expect(f"a closing parenthesis, since {word.key} takes one field", ")")
        elif word.key in ACROSS or (statement.peek().text == "(" and word.text.isalpha()):
            raise word.unexpected(f"TOTAL or DATE; {', '.join(ACROSS)} come first, and only once")
        elif not _is_name(word):
            raise word.unexpected("a number, a field or an opening parenthesis")
        else:
            inner = self._field(word)
        return inner

    def _date(self, word: Word) -> Expression:
        if word.key == "TODAY":
            return day_of(self._today)
        if not _NUMBER.fullmatch(word.text):
            return Date(self._field(word))
        if (day := day_in(word.text)) is None:
            raise word.unexpected(f"{_FIELD}; or TODAY, or a date as YYYYMMDD")
        return day

    def _field(self, word: Word, may_be_number: bool = False) -> Field:
        if word.key in self._results and _is_name(word):
            return Field(word.key, is_result=True, written=word.key)
        return self._own_field(word, may_be_number)

    def _own_field(self, word: Word, may_be_number: bool = True) -> Field:
        """Where no constant can stand, a bare number is a tag."""
        if not (_is_name(word) or (may_be_number and word.text.isdecimal())):
            raise word.unexpected(_FIELD)
        name, _, code = word.text.partition("^")
        name = name.strip("{} ") if name.startswith("{") else name
        tag = self._tag_at(re.sub("^[Vv](?=[A-Za-z][0-9]+$)", "", name), word.place)
        self.plan.named.setdefault(tag, word)
        return Field(tag, code.lower(), written=word.key)


def _is_name(word: Word) -> bool:
    return word.text[:1].isalpha() or (word.text.startswith("{") and len(word.text) > 1)


def _chain(statement: Statement, signs: str, operand: Callable[[], Expression]) -> Expression:
    first, rest = operand(), []
    while sign := statement.accept(*signs):
        rest.append((sign, operand()))
    return Chain(first, tuple(rest)) if rest else first
