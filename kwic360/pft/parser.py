"""The items of a format, read by recursive descent.

items = { field | 'literal' | spacing | mode | function | "(" items ")" | choice | loop | e1:=... }
field = [ "a" { "a" | spacing | mode } ] [ |b| [+] ] selector [ indent ] [ [+] |c| ] [ "d" ]
"""

from kwic360.pft import tree
from kwic360.pft.cursor import count_in
from kwic360.pft.expression_parser import OPERAND_WORDS, ExpressionParser, TagNamed
from kwic360.pft.lexer import Kind, Token
from kwic360.pft.modes import MODES
from kwic360.pft.tree import Type

_LAYOUT = {"/", "#", "%", "x#", "c#", *MODES}
_SELECTORS = {"v#", "d#", "n#"}
_CLOSERS = {")", "else", "fi", "case", "elsecase", "endsel"}
_WORDS = {"if", "select", "while", "break", "continue", "lw", *MODES, *OPERAND_WORDS, *_CLOSERS}
_ITEM = "a field, a literal, a command or a function"
_MFN_DIGITS = 6


class Parser(ExpressionParser):
    def __init__(self, tokens: list[Token], tag_named: TagNamed) -> None:
        super().__init__(tokens, tag_named)
        self.warnings: list[str] = []
        self._in_group = False

    def format(self) -> tree.Items:
        items = self._items()
        if self.next.kind is not Kind.END:
            opener = {")": "(", "else": "if", "fi": "if"}.get(self.next.key, "select")
            raise self.next.error(f"this {self.next.text} has no {opener}. Expected {_ITEM}.")
        return items

    def enclosed(self, opening: Token) -> tree.Items:
        items = self._items()
        self._close(")", opening)
        return items

    def ref(self) -> tree.Ref:
        token = self.take()
        self.open(token)
        mfn = self.expression(Type.NUMBER)
        self.need(",", "a comma and a format")
        outer = self._in_group, self.tags
        self._in_group, self.tags = False, []
        items = self.enclosed(token)
        self._in_group, self.tags = outer
        return tree.Ref(mfn, items)

    def _close(self, closer: str, opening: Token) -> None:
        if not self.took(closer):
            place = opening.place
            raise self.unexpected(
                f"{closer} to close the {opening.text} of line {place.line.number}, "
                f"column {place.column}"
            )

    def _items(self) -> tree.Items:
        items: list[tree.Item] = []
        self.skip_commas()
        while (token := self.next).kind is not Kind.END and token.key not in _CLOSERS:
            if token.kind in (Kind.CONDITIONAL, Kind.REPEATABLE) or token.key in _SELECTORS:
                items += self._field()
            elif token.kind is Kind.LITERAL:
                items.append(tree.Literal(self.take().text))
            elif token.key in _LAYOUT or token.key in ("break", "continue"):
                items.append(self._command())
            else:
                with self.nested():
                    items.append(self._statement())
            self.skip_commas()
        return tuple(items)

    def _command(self) -> tree.Command:
        token = self.take()
        self.settings += token.key in MODES
        number = count_in(token, token.text[1:]) if token.kind is Kind.NUMBERED else 0
        return tree.Command(token.key, number)

    def _field(self) -> list[tree.Item]:
        lead, before, bar = self._lead(), None, self.next
        if bar.kind is Kind.REPEATABLE:
            before = tree.Repeatable(self.take().text, self.took("+"))
            self.skip_commas()
        token = self.next
        if token.key not in _SELECTORS:
            if before:
                self.warnings.append(
                    bar.place.explain("no field follows this literal, so it never prints.")
                )
            return [item for item in lead if isinstance(item, tree.Command)]
        selector = self.selector()
        if token.key != "v#":
            return [tree.Field(token, selector, lead, before)]
        first, later, *_ = *self.counts(2), 0, 0
        after = self._after()
        closing = self.take().text if self.next.kind is Kind.CONDITIONAL else None
        return [tree.Field(token, selector, lead, before, (first, later), after, closing)]

    def _lead(self) -> tuple[tree.Literal | tree.Command, ...]:
        lead: list[tree.Literal | tree.Command] = []
        while self.next.kind is Kind.CONDITIONAL or (lead and self.next.key in _LAYOUT):
            lead.append(self._command() if self.next.key else tree.Literal(self.take().text))
            self.skip_commas()
        return tuple(lead)

    def _after(self) -> tree.Repeatable | None:
        if self.took("+"):
            if self.next.kind is not Kind.REPEATABLE:
                raise self.unexpected("a |literal| after +")
            return tree.Repeatable(self.take().text, True)
        if self.next.kind is Kind.REPEATABLE and self.ahead(1).key != "+":
            return tree.Repeatable(self.take().text)
        return None

    def _statement(self) -> tree.Item:
        token = self.next
        match token.key:
            case "(":
                return self._group()
            case "if":
                return self._if()
            case "select":
                return self._select()
            case "ref":
                return self.ref()
            case "while":
                self.take()
                condition = self.expression(Type.TRUTH)
                self.skip_commas()
                self.need("(", "( and the items to repeat")
                return tree.While(token, condition, self.enclosed(token))
            case "lw":
                self.open(self.take())
                columns = self.expression(Type.NUMBER)
                self.need(")")
                return tree.Width(columns)
            case "mfn" | "maxmfn":
                self.take()
                return tree.Mfn(tree.Call(token, ()), (self.counts(1) or [_MFN_DIGITS])[0])
            case "e#" | "s#" if self.ahead(1).key == ":=":
                return self._assignment()
        if token.key not in OPERAND_WORDS and token.key not in ("e#", "s#"):
            raise self.unexpected(_ITEM, _WORDS)
        shown = self.operand(_ITEM)
        if shown.type is not Type.TEXT:
            mend = "Print it by f(...,1,0)." if shown.type is Type.NUMBER else "Put it after if."
            raise token.error(
                f"expected {_ITEM} that prints, but this is {shown.type.value}. {mend}"
            )
        return tree.Show(shown.expression)

    def _group(self) -> tree.Group:
        token, named = self.take(), len(self.tags)
        if self._in_group:
            raise token.error("a group cannot stand in another group. Take out one pair of ( ).")
        self._in_group = True
        items = self.enclosed(token)
        self._in_group = False
        return tree.Group(token, items, frozenset(self.tags[named:]))

    def _if(self) -> tree.If:
        token = self.take()
        condition = self.expression(Type.TRUTH)
        self.skip_commas()
        self.need("then")
        then = self._items()
        otherwise = self._items() if self.took("else") else ()
        self._close("fi", token)
        return tree.If(condition, then, otherwise)

    def _select(self) -> tree.Select:
        token = self.take()
        subject, cases = self.value(), []
        self.skip_commas()
        if self.next.key not in ("case", "elsecase"):
            raise self.unexpected("case")
        while self.took("case"):
            value = self.case(subject.type)
            self.need(":", "a colon")
            cases.append((value, self._items()))
        otherwise = self._items() if self.took("elsecase") else ()
        self._close("endsel", token)
        return tree.Select(subject.expression, tuple(cases), otherwise)

    def _assignment(self) -> tree.Assignment:
        token, name = self.next, self.variable()
        self.take()
        self.settings += 1
        if token.key == "e#":
            return tree.Assignment(name, self.case(Type.NUMBER))
        self.need("(", f"( and a format, as in {name}:=(v1)")
        return tree.Assignment(name, tree.Output(self.enclosed(token)))
