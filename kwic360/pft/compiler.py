"""A tree as closures over a ``Run``. Every choice that the tree allows is made here, once."""

import operator
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeAlias, assert_never

from kwic360.errors import Kwic360Error
from kwic360.library.record import Record
from kwic360.pft import fields, tree
from kwic360.pft.functions import FUNCTIONS, count, divide
from kwic360.pft.lexer import Token
from kwic360.pft.modes import MODES, upper
from kwic360.pft.run import Action, Break, Run, Stopped

REFERENCE = "REF"
"""The tag by which a format reads a record's reference."""

# The parser has checked the types.
Value: TypeAlias = Callable[[Run], Any]

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": divide,
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    ":": operator.contains,
}
_FIELDS = {"v#": fields.printed, "d#": fields.present, "n#": fields.absent}


def compiled(items: tree.Items) -> Action:
    actions = tuple(map(_action, items))
    if len(actions) == 1:
        return actions[0]

    def act(run: Run) -> None:
        for action in actions:
            action(run)

    return act


def _action(item: tree.Item) -> Action:
    match item:
        case tree.Field():
            lead = [(isinstance(each, tree.Literal), _action(each)) for each in item.lead]
            return _FIELDS[item.token.key](item, lead)
        case tree.Literal(text):
            capitals = upper(text)
            return lambda run: run.place(capitals if run.upper else text)
        case tree.Command():
            return _command(item)
        case tree.Show():
            shown = _value(item.text)
            return lambda run: run.place(shown(run))
        case tree.Mfn(_, digits):
            number = _value(item.number)
            return lambda run: run.place(str(number(run)).zfill(digits))
        case tree.Width():
            columns = _value(item.columns)
            return lambda run: run.set_width(count(columns(run)))
        case tree.If():
            holds, then, otherwise = (
                _value(item.condition),
                compiled(item.then),
                compiled(item.otherwise),
            )
            if not item.otherwise:
                return lambda run: then(run) if holds(run) else None
            return lambda run: then(run) if holds(run) else otherwise(run)
        case tree.Group():
            return _group(item)
        case tree.Select():
            return _select(item)
        case tree.While():
            return _while(item)
        case tree.Assignment():
            return _assignment(item)
        case tree.Ref():
            return _ref(item)
    assert_never(item)


def _command(command: tree.Command) -> Action:
    number, mode = command.number, MODES.get(command.key)
    if mode:
        heading, data, capitals = mode

        def set_mode(run: Run) -> None:
            run.heading, run.data, run.upper = heading, data, capitals

        return set_mode
    actions: dict[str, Action] = {
        "/": Run.fresh_line,
        "#": Run.end_line,
        "%": lambda run: None,
        "x#": lambda run: run.skip(number),
        "c#": lambda run: run.tab(number),
        "break": _break,
        "continue": _continue,
    }
    return actions[command.key]


def _break(run: Run) -> None:
    raise Break


def _continue(run: Run) -> None:
    if run.occurrence and any(len(run.fields.get(tag, ())) >= run.occurrence for tag in run.group):
        run.more = True


def _group(group: tree.Group) -> Action:
    body, tags, token = compiled(group.items), group.tags, group.token

    def act(run: Run) -> None:
        run.group, run.occurrence, run.more = tags, 1, False
        try:
            body(run)
            while run.more:
                run.count_pass(token)
                run.occurrence += 1
                run.more = False
                body(run)
        except Break:
            pass
        run.occurrence = 0

    return act


def _select(select: tree.Select) -> Action:
    subject, otherwise = _value(select.subject), compiled(select.otherwise)
    cases = [(_value(value), compiled(items)) for value, items in select.cases]

    def act(run: Run) -> None:
        wanted = subject(run)
        for value, action in cases:
            if value(run) == wanted:
                return action(run)
        return otherwise(run)

    return act


def _while(loop: tree.While) -> Action:
    holds, body = _value(loop.condition), compiled(loop.items)

    def act(run: Run) -> None:
        while holds(run):
            run.count_pass(loop.token)
            body(run)

    return act


def _assignment(assignment: tree.Assignment) -> Action:
    name, value = assignment.name, _value(assignment.value)
    kind = float if name[0] == "e" else str

    def act(run: Run) -> None:
        run.variables[name] = kind(value(run))

    return act


def _ref(ref: tree.Ref) -> Action:
    number, body = _value(ref.mfn), compiled(ref.items)

    def act(run: Run) -> None:
        mfn = count(number(run))
        if mfn < 1:
            return
        outer = run.fields, run.mfn, run.occurrence, run.more, run.group
        run.fields, run.mfn, run.occurrence = fields_of(run.database.record(mfn)), mfn, 0
        with suppress(Break):
            body(run)
        run.fields, run.mfn, run.occurrence, run.more, run.group = outer

    return act


def fields_of(record: Record) -> dict[str, list[str]]:
    occurrences = record.by_tag()
    if record.reference and REFERENCE not in occurrences:
        occurrences[REFERENCE] = [record.reference]
    return occurrences


def _value(node: tree.Expression) -> Value:
    match node:
        case tree.Constant(constant):
            return lambda run: constant
        case tree.Variable(name) if name[0] == "e":
            return lambda run: run.variables.get(name, 0.0)
        case tree.Variable(name):
            return lambda run: run.charged(str(run.variables.get(name, "")))
        case tree.Selector():
            texts = fields.full_texts(node)
            return lambda run: "".join(texts(run))
        case tree.Occurrences("nocc", selector):
            every = fields.full_texts(selector, in_pass=False, drives=False)
            return lambda run: len(every(run))
        case tree.Occurrences(function, selector):
            seen = fields.full_texts(selector)
            return seen if function == "p" else lambda run: not seen(run)
        case tree.Output(items):
            action = compiled(items)
            return lambda run: run.text_of(action)
        case tree.Part(_, skip, keep):
            text, part = _value(node.text), slice(skip, None if keep is None else skip + keep)
            return lambda run: text(run)[part]
        case tree.Not():
            holds = _value(node.condition)
            return lambda run: not holds(run)
        case tree.Call():
            return _call(node)
        case tree.Chain():
            return _chain(node)
    assert_never(node)


def _call(call: tree.Call) -> Value:
    function = FUNCTIONS[call.token.key]
    does, arguments = function.does, list(map(_value, call.arguments))
    if function.needs_run:
        if not arguments:
            return does
        arguments.insert(0, lambda run: run)

    def value(run: Run) -> Any:
        given = []
        for argument in arguments:
            given.append(argument(run))
        try:
            return does(*given)
        except Stopped as stopped:
            raise Stopped(str(stopped), call.token) from None
        except Kwic360Error as error:
            raise Kwic360Error(error.reason, error.place or call.token.place) from None

    return value


def _chain(chain: tree.Chain) -> Value:
    first, key = _value(chain.first), chain.rest[0][0].key
    rest = [(token, _value(operand)) for token, operand in chain.rest]
    if key in ("and", "or"):
        return _logic([first, *(value for _, value in rest)], key == "or", chain.sets)
    if len(rest) == 1 and key != "/":
        operate, second = _OPERATORS[key], rest[0][1]
        if isinstance(operand := chain.rest[0][1], tree.Constant):
            constant = operand.value
            return lambda run: operate(first(run), constant)
        return lambda run: operate(first(run), second(run))
    return _arithmetic(first, rest)


def _logic(conditions: list[Value], decisive: bool, sets: bool) -> Value:
    """mx runs every condition. That shows if one sets something, or asks for another pass."""

    def value(run: Run) -> bool:
        verdict = not decisive
        for holds in conditions:
            if bool(holds(run)) is decisive:
                verdict = decisive
                if not (sets or run.occurrence):
                    break
        return verdict

    return value


def _arithmetic(first: Value, rest: list[tuple[Token, Value]]) -> Value:
    def value(run: Run) -> Any:
        result = first(run)
        for token, operand in rest:
            other = operand(run)
            if token.key == "/" and not other:
                raise Stopped("this divides by zero. Test the divisor first, with if.", token)
            result = _OPERATORS[token.key](result, other)
            if isinstance(result, int) and result.bit_length() > 64:
                result = float(result)
        return result

    return value
