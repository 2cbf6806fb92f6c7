"""A utility's control statements, from SYSIN."""

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import islice

import attrs

from kwic360.errors import Kwic360Error, Line, Place, did_you_mean
from kwic360.records import ebcdic
from kwic360.system import operands
from kwic360.system.devices import CARD_LRECL
from kwic360.system.operands import Operand
from kwic360.system.statements import CardReader, Head, Syntax
from kwic360.system.step import Step
from kwic360.system.streams import Input

MOST_CARDS = 50_000
LARGEST_COUNT = 10**15

_STATEMENT = re.compile(r"(\w* +)?[A-Za-z]+ +[A-Za-z]+=")
# A last comma, or a flag in column 72.
_UNFINISHED = re.compile(r",( |$)|^.{71}\S")


@attrs.frozen
class Control:
    """``repeated`` has the operands that may be given many times, such as FIELD.

    A ``doubtful`` statement has drawn a warning: its remark looks like an operand.
    """

    operation: str
    place: Place
    keywords: Mapping[str, Operand]
    repeated: tuple[Operand, ...] = ()
    doubtful: bool = False

    def error(self, reason: str) -> Kwic360Error:
        return Kwic360Error(reason, self.place)

    def needed(self, key: str) -> Operand:
        if key not in self.keywords:
            raise self.error(f"{self.operation} needs {key}=. Add it.")
        return self.keywords[key]

    def number(self, key: str, default: int, low: int, high: int = LARGEST_COUNT) -> int:
        return self.needed(key).number(low, high) if key in self.keywords else default

    def choice(self, key: str, default: str, *others: str) -> str:
        return self.needed(key).choice([default, *others]) if key in self.keywords else default


@attrs.frozen
class Language:
    """Each operation with its operands, and the operations and operands that are refused.

    Every operand needs a value, but ``flags`` take none, and the ``ignored`` are not looked at.
    Some operations are ``ignored`` too, once their operands have been checked.
    """

    operations: Mapping[str, Collection[str]]
    refused: Collection[str] = ()
    repeatable: Collection[str] = ()
    flags: Collection[str] = ()
    ignored: Collection[str] = ()
    # What to do in place of a refused operation, where there is more to say than "remove it".
    mends: Mapping[str, str] = attrs.Factory(dict)
    # The operation of a card that has only operands. Those that it does not know draw a warning.
    implied: str = ""


class _Reader(CardReader):
    """Takes a card that has only operands, and continues none, for the ``implied`` operation."""

    implied = ""
    _taken: Line | None = None

    def take(self) -> Line:
        self._taken = super().take()
        return self._taken

    def head_of(self, line: Line) -> Head:
        head, last = super().head_of(line), self._taken
        stated = head.operation in self._syntax.operations or _STATEMENT.match(line.text)
        if not self.implied or stated or (last and last != line and _UNFINISHED.search(last.text)):
            return head
        column = len(line.text) - len(line.text.lstrip()) + 1
        return Head("", self.implied, line.at(column), column)


def read_controls(step: Step, language: Language, ddname: str = "SYSIN") -> Iterator[Control]:
    """The statements that are well formed. The others become errors, and all cards are listed."""
    return _controls(step, step.input(ddname, CARD_LRECL), language)


def _controls(step: Step, sysin: Input, language: Language) -> Iterator[Control]:
    texts = [ebcdic.shown(card) for card in islice(sysin.records(), MOST_CARDS + 1)]
    if len(texts) > MOST_CARDS:
        reason = f"{sysin.name} has over {MOST_CARDS:,} cards. Is it data, and not control cards?"
        raise Kwic360Error(reason, step.dds[sysin.name][0].place)

    def line_at(index: int) -> Line:
        return sysin.line(index + 1, texts[index])

    syntax = Syntax(
        prefix="",
        operations={*language.operations, *language.refused},
        keywords={key for keys in language.operations.values() for key in keys},
        bare={operation for operation, keys in language.operations.items() if not keys},
    )
    reader = _Reader(texts, line_at, syntax, step.messages.warn)
    reader.implied = language.implied
    while reader.peek():
        first, warnings, control, fault = reader.at, step.messages.warnings, None, None
        try:
            control = _control(reader, step, language)
        except Kwic360Error as error:
            fault = error
            _skip_continuations(reader, syntax)
        step.messages.note("\n".join(texts[first : reader.at]))
        if not control:
            step.messages.error(str(fault))
        elif control.operation != "END":
            yield attrs.evolve(control, doubtful=step.messages.warnings > warnings)
        elif line := reader.peek():
            reason = "this card and those after it follow END, and are ignored."
            step.messages.warn(line.at().explain(reason))
            return


def _skip_continuations(reader: CardReader, syntax: Syntax) -> None:
    """Go on to the next statement, even a misspelt one, so that each slip gives one error."""
    while line := reader.peek():
        if reader.head_of(line).operation in syntax.operations or _STATEMENT.match(line.text):
            return
        reader.at += 1


def _control(reader: CardReader, step: Step, language: Language) -> Control:
    line, program = reader.take(), step.program
    head = reader.head_of(line)
    if head.operation in language.refused:
        mend = language.mends.get(head.operation, "Remove it.")
        raise Kwic360Error(f"{program}'s {head.operation} is not supported. {mend}", head.place)
    if head.operation not in language.operations:
        # From column 1, a misspelt operation is read as a label.
        labelled = head.name and not head.operation.isalpha()
        word, place = (head.name, line.at(1)) if labelled else (head.operation, head.place)
        mend = did_you_mean(word, language.operations, f"Use {', '.join(language.operations)}.")
        cause = f"{program} does not know the statement {word[:30]}"
        raise Kwic360Error(f"{cause if word else 'this card has no statement'}.{mend}", place)
    known = language.operations[head.operation]
    given = operands.parse(reader.operands(head), known)
    if head.operation == language.implied:
        named = {*known, *language.refused}
        for operand in (o for o in given if (o.key or o.word) not in named):
            reason = f"{program} does not know the option {(operand.key or operand.word)[:30]}."
            step.messages.warn(operand.place.explain(f"{reason} It is ignored; is it needed?"))
        given = tuple(o for o in given if (o.key or o.word) in named)
    repeatable = [key for key in language.repeatable if key in known]
    once = (operand for operand in given if operand.key not in repeatable)
    keywords = operands.keywords(once, head.operation, known, language.refused)
    for operand in given:
        _check_value(operand, language)
    repeated = tuple(operand for operand in given if operand.key in repeatable)
    return Control(head.operation, head.place, keywords, repeated)


def _check_value(operand: Operand, language: Language) -> None:
    key = operand.key or operand.word
    if key in language.flags:
        if operand.key:
            raise operand.error(f"{key} takes no value. Remove the = and the rest.")
    elif key not in language.ignored and not (operand.key and operand.text):
        raise operand.error(f"{key} needs a value. Write it after {key}=.")


def constant(operand: Operand, longest: int) -> bytes:
    """The bytes of a 'literal'."""
    if not operand.quoted or not 1 <= len(operand.string) <= longest:
        raise operand.error(f"a literal belongs here. Write 1 to {longest} characters, in quotes.")
    return ebcdic.encode(operand.string)


def check_reach(operand: Operand, last: int, lrecl: int, record: str) -> None:
    if last > lrecl:
        raise operand.error(
            f"this field ends in byte {last}, but {record} has only {lrecl}. "
            "Correct its position or its length."
        )
