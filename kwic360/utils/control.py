"""A utility's control statements, from SYSIN."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice

import attrs

from kwic360.records import ebcdic
from kwic360.system import operands
from kwic360.system.devices import CARD_LRECL
from kwic360.system.errors import Kwic360Error, Line, Place, did_you_mean
from kwic360.system.operands import Operand
from kwic360.system.statements import CardReader, Syntax
from kwic360.system.step import Step
from kwic360.system.streams import Input

MOST_CARDS = 50_000
LARGEST_COUNT = 10**15


@attrs.frozen
class Control:
    """``repeated`` has the operands that may be given many times, such as FIELD."""

    operation: str
    place: Place
    keywords: Mapping[str, Operand]
    repeated: tuple[Operand, ...] = ()

    def error(self, reason: str) -> Kwic360Error:
        return Kwic360Error(reason, self.place)

    def needed(self, key: str) -> Operand:
        if key not in self.keywords or not self.keywords[key].key:
            raise self.error(f"{self.operation} needs {key}=. Add it.")
        return self.keywords[key]

    def flag(self, word: str) -> bool:
        if word in self.keywords and self.keywords[word].key:
            raise self.keywords[word].error(f"{word} takes no value. Remove the = and the rest.")
        return word in self.keywords

    def number(self, key: str, default: int, low: int, high: int = LARGEST_COUNT) -> int:
        return self.needed(key).number(low, high) if key in self.keywords else default

    def choice(self, key: str, default: str, *others: str) -> str:
        return self.needed(key).choice([default, *others]) if key in self.keywords else default


@attrs.frozen
class Language:
    """Each operation with its operands, and the operations and operands that are refused."""

    operations: Mapping[str, Collection[str]]
    refused: Collection[str] = ()
    repeatable: Collection[str] = ()


def read_controls(step: Step, language: Language) -> Iterator[Control]:
    """The statements that are well formed. The others become errors, and all cards are listed."""
    return _controls(step, step.input("SYSIN", CARD_LRECL), language)


def _controls(step: Step, sysin: Input, language: Language) -> Iterator[Control]:
    texts = [ebcdic.shown(card) for card in islice(sysin.records(), MOST_CARDS + 1)]
    if len(texts) > MOST_CARDS:
        reason = f"SYSIN has over {MOST_CARDS:,} cards. Is it data, and not control statements?"
        raise Kwic360Error(reason, step.dds["SYSIN"][0].place)

    def line_at(index: int) -> Line:
        return sysin.line(index + 1, texts[index])

    syntax = Syntax(
        prefix="",
        operations={*language.operations, *language.refused},
        keywords={key for keys in language.operations.values() for key in keys},
        bare={operation for operation, keys in language.operations.items() if not keys},
    )
    reader = CardReader(texts, line_at, syntax, step.messages.warn)
    while reader.peek():
        first, control, fault = reader.at, None, None
        try:
            control = _control(reader, step.program, language)
        except Kwic360Error as error:
            fault = error
            reader.skip_continuations()
        step.messages.note("\n".join(texts[first : reader.at]))
        if control:
            yield control
        else:
            step.messages.error(str(fault))


def _control(reader: CardReader, program: str, language: Language) -> Control:
    line = reader.take()
    head = reader.head_of(line)
    if head.operation in language.refused:
        raise Kwic360Error(f"{program}'s {head.operation} is not supported. Remove it.", head.place)
    if head.operation not in language.operations:
        # From column 1, a misspelt operation is read as a label.
        labelled = head.name and not head.operation.isalpha()
        word, place = (head.name, line.at(1)) if labelled else (head.operation, head.place)
        mend = did_you_mean(word, language.operations, f"Use {', '.join(language.operations)}.")
        raise Kwic360Error(f"{program} does not know the statement {word[:30]}.{mend}", place)
    known = language.operations[head.operation]
    given = operands.parse(reader.operands(head))
    repeatable = [key for key in language.repeatable if key in known]
    once = (operand for operand in given if operand.key not in repeatable)
    keywords = operands.keywords(once, head.operation, known, language.refused)
    repeated = tuple(operand for operand in given if operand.key in repeatable)
    return Control(head.operation, head.place, keywords, repeated)


def constant(operand: Operand, longest: int) -> bytes:
    """The bytes of a 'literal'."""
    if not operand.quoted or not 1 <= len(operand.string) <= longest:
        raise operand.error(f"a literal of 1 to {longest} characters belongs here, in quotes.")
    return ebcdic.encode(operand.string)


def check_reach(operand: Operand, last: int, lrecl: int, record: str) -> None:
    if last > lrecl:
        raise operand.error(
            f"this field ends in byte {last}, but {record} has only {lrecl}. "
            "Correct its position or its length."
        )
