"""Selectors and expressions, read by precedence climbing. Types are checked as they are read.

selector   = v70 [range] [^a] [range] [*4] [.2]
expression = operand { operator operand }
operand    = constant | selector | variable | function | "(" expression ")" | (not | -) operand
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from kwic360.errors import Kwic360Error
from kwic360.library.record import tag_of
from kwic360.pft import tree
from kwic360.pft.cursor import Cursor, count_in
from kwic360.pft.functions import DATE_FORMS, FUNCTIONS
from kwic360.pft.lexer import Kind, Token
from kwic360.pft.tree import Type

TagNamed: TypeAlias = Callable[[str], str | None]

_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGN = range(1, 8)
_STRENGTH = {
    "or": _OR,
    "and": _AND,
    **dict.fromkeys(("=", "<>", "<", "<=", ">", ">=", ":"), _COMPARISON),
    **dict.fromkeys("+-", _SUM),
    **dict.fromkeys("*/", _PRODUCT),
}
_NUMERIC = {"(", "-", "+", "e#", "nocc"} | {
    name for name, function in FUNCTIONS.items() if function.gives is Type.NUMBER
}
OPERAND_WORDS = {*FUNCTIONS, "p", "a", "nocc", "ref", "s", "not"}
_LONGEST_CONSTANT = 100


class Typed(NamedTuple):
    expression: tree.Expression
    type: Type


class ExpressionParser(Cursor, ABC):
    def __init__(self, tokens: list[Token], tag_named: TagNamed) -> None:
        super().__init__(tokens)
        self._tag_named = tag_named
        self.tags: list[str] = []

    @abstractmethod
    def enclosed(self, opening: Token) -> tree.Items:
        """The items up to the ``)`` that closes a function, which is taken too."""

    @abstractmethod
    def ref(self) -> tree.Ref: ...

    def expression(self, wanted: Type, weakest: int = _OR) -> tree.Expression:
        start = self.next
        return self._as(wanted, self._climb(weakest, wanted.value), start)

    def value(self) -> Typed:
        """A text or a number. It stops before a colon."""
        start, value = self.next, self._climb(_SUM, "a text or a number")
        if value.type is Type.TRUTH:
            raise start.error("expected a text or a number, not a condition.")
        return value

    def case(self, wanted: Type) -> tree.Expression:
        return self.expression(wanted, _SUM)

    def selector(self) -> tree.Selector:
        token = self.take()
        between, code = self._between(), ""
        if self.next.kind is Kind.SUBFIELD:
            code = self.take().text[1]
        elif self.took("^"):
            raise self.unexpected("the letter or digit of a subfield straight after ^")
        tag = self._tag(token)
        self.tags.append(tag)
        return tree.Selector(tag, between or self._between(), code, *self._part())

    def counts(self, most: int) -> list[int]:
        """``(3)`` or ``(3,5)``. Any other parenthesis starts a group, and is left."""
        counts = []
        if self.next.key == "(" and self.ahead(1).kind is Kind.NUMBER:
            self.take()
            counts.append(self.whole("a whole number"))
            while len(counts) < most and self.took(","):
                counts.append(self.whole("a whole number"))
            self.need(")")
        return counts

    def open(self, function: Token) -> None:
        if function.key in ("ref", "l", "npost") and (
            self.next.key == "->" or (self.next.key, self.ahead(1).key) == ("(", "[")
        ):
            raise function.error(
                f"{function.key} on another base is refused: a format reads only its own file."
            )
        self.need("(", f"( after {function.text}")

    def operand(self, expected: str) -> Typed:
        token = self.next
        if token.kind is Kind.LITERAL:
            return Typed(tree.Constant(self.take().text), Type.TEXT)
        if token.kind is Kind.NUMBER:
            if len(self.take().text) > _LONGEST_CONSTANT:
                raise token.error(f"a number may have only {_LONGEST_CONSTANT} digits.")
            number = int(token.text) if token.text.isdigit() else float(token.text)
            return Typed(tree.Constant(number), Type.NUMBER)
        if token.key == "v#":
            selector = self.selector()
            self.counts(2)
            return Typed(selector, Type.TEXT)
        if token.key == "e#":
            return Typed(tree.Variable(self.variable()), Type.NUMBER)
        if token.key == "s#":
            return self._cut(tree.Variable(self.variable()))
        if token.key not in OPERAND_WORDS and token.key not in ("(", "-", "+"):
            raise self.unexpected(expected, OPERAND_WORDS)
        with self.nested():
            return self._compound(expected)

    def variable(self) -> str:
        token = self.take()
        if len(token.text) > 2:
            raise token.error(f"expected a variable, {token.key[0]}0 to {token.key[0]}9.")
        return token.text.lower()

    def _compound(self, expected: str) -> Typed:
        token = self.next
        if token.key == "ref":
            return self._cut(tree.Output((self.ref(),)))
        if token.key in FUNCTIONS:
            return self._call()
        self.take()
        if token.key == "not":
            return Typed(tree.Not(self.expression(Type.TRUTH, _NOT)), Type.TRUTH)
        if token.key in ("-", "+"):
            signed = self.expression(Type.NUMBER, _SIGN)
            return Typed(tree.Chain(tree.Constant(0), ((token, signed),)), Type.NUMBER)
        if token.key == "(":
            inner = self._climb(_OR, expected)
            self.need(")", "an operator or )")
            return inner
        self.open(token)
        if token.key == "s":
            return self._cut(tree.Output(self.enclosed(token)))
        if self.next.key != "v#":
            raise self.unexpected("a field, such as v70")
        occurrences = tree.Occurrences(token.key, self.selector())
        self.need(")")
        return Typed(occurrences, Type.NUMBER if token.key == "nocc" else Type.TRUTH)

    def _call(self) -> Typed:
        if self.next.key == "f" and self.ahead(1).kind is Kind.NUMBER:
            raise self.unexpected("( after f")
        token = self.take()
        function = FUNCTIONS[token.key]
        arguments: list[tree.Expression] = []
        if token.key == "date":
            arguments.append(tree.Constant(self._date_form()))
        elif token.key == "mfn":
            self.counts(1)
        elif function.takes == "F":
            self.open(token)
            arguments.append(tree.Output(self.enclosed(token)))
        elif function.takes:
            self.open(token)
            for number, letter in enumerate(function.takes):
                wanted = Type.TEXT if letter == "t" else Type.NUMBER
                if letter == "?" and self.next.key == ")":
                    break
                if number:
                    self.need(",", f"a comma and {wanted.value}")
                arguments.append(self.expression(wanted))
            self.need(")")
        call = tree.Call(token, tuple(arguments))
        return self._cut(call) if function.gives is Type.TEXT else Typed(call, function.gives)

    def _date_form(self) -> str:
        form = self.ahead(1).text.upper()
        if self.next.key != "(" or not (form.isdigit() or form.startswith("DATE")):
            return ""
        self.take()
        if form not in DATE_FORMS:
            raise self.unexpected("DATETIME, DATEONLY, 1, 2 or 3")
        self.take()
        self.need(")")
        return form

    def _climb(self, weakest: int, expected: str) -> Typed:
        start, left = self.next, self.operand(expected)
        while (strength := self._strength()) >= weakest:
            if strength == _COMPARISON:
                left = self._comparison(left, start)
                continue
            wanted = Type.TRUTH if strength < _NOT else Type.NUMBER
            first, rest, settings = self._as(wanted, left, start), [], self.settings
            while self._strength() == strength:
                operator = self.take()
                with self.nested():
                    rest.append((operator, self.expression(wanted, strength + 1)))
            left = Typed(tree.Chain(first, tuple(rest), self.settings > settings), wanted)
        return left

    def _strength(self) -> int:
        after = self.ahead(1)
        if self.next.key == "/" and after.kind is not Kind.NUMBER and after.key not in _NUMERIC:
            return 0  # It ends a line, as in e1:=2/'text'.
        return _STRENGTH.get(self.next.key, 0)

    def _comparison(self, left: Typed, start: Token) -> Typed:
        if left.type is Type.TRUTH:
            raise self.unexpected("and, or or then")
        operator = self.take()
        wanted = Type.TEXT if operator.key == ":" else left.type
        first = self._as(wanted, left, start)
        with self.nested():
            return Typed(tree.Chain(first, ((operator, self.case(wanted)),)), Type.TRUTH)

    def _as(self, wanted: Type, found: Typed, start: Token) -> tree.Expression:
        if found.type is wanted:
            return found.expression
        mend = {
            (Type.NUMBER, Type.TEXT): " val(...) gives the number in a text.",
            (Type.TEXT, Type.NUMBER): " f(...,1,0) gives a number as a text.",
            (Type.TRUTH, Type.TEXT): " Compare it with another, or ask p(...) of a field.",
        }.get((wanted, found.type), "")
        raise start.error(f"expected {wanted.value}, but this is {found.type.value}.{mend}")

    def _tag(self, token: Token) -> str:
        written = token.text[1:]
        if written.isdigit():
            return str(count_in(token, written))
        name = written[1:-1].strip()
        try:
            if tag := self._tag_named(name) or tag_of(name):
                return tag
        except Kwic360Error as error:
            raise Kwic360Error(error.reason, error.place or token.place) from None
        raise token.error(f"expected a tag, as in v{{A08}}, or a field's name, not {written[:40]}.")

    def _between(self) -> tuple[int, int] | None:
        if not self.took("["):
            return None
        first = last = self._occurrence()
        if self.took(".."):
            last = tree.LAST if self.next.key == "]" else self._occurrence()
        self.need("]")
        return first, last

    def _occurrence(self) -> int:
        return tree.LAST if self.took("last") else self.whole("a whole number or last")

    def _part(self) -> tuple[int, int | None]:
        skip = keep = ""
        token = self.next
        if self.took("*"):
            if self.next.kind is not Kind.NUMBER:
                raise self.unexpected("the number of characters to skip")
            skip, _, keep = self.take().text.partition(".")
        if not keep and self.next.kind is Kind.NUMBER and self.next.text[0] == ".":
            keep = self.take().text[1:]
        return count_in(token, skip), count_in(token, keep) if keep else None

    def _cut(self, text: tree.Expression) -> Typed:
        part = self._part()
        return Typed(text if part == (0, None) else tree.Part(text, *part), Type.TEXT)
