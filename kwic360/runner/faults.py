"""The errors and warnings of one deck. Reading goes on after an error, to find the others."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import attrs

from kwic360.errors import Kwic360Error, Place, printable

MOST_ERRORS = 100
# Counted again at each call of a procedure, and with symbols replaced.
MOST_STATEMENTS = 50_000
MOST_CHARACTERS = 4_000_000

IN_PROCEDURE = ": in procedure "
_IN_PROCEDURE = re.compile(rf"(.+?){IN_PROCEDURE}(.+?):[0-9]+: (.*)\n?(.*)")
_SYMBOL = re.compile(r"(?<!&)&(?!K360)\w+")


class GiveUp(Exception):
    """The deck is past a limit, and is read no further."""


class Consequence(Exception):
    """A statement cannot be checked because of an error that has been reported already."""


@attrs.define
class Causes:
    """Tells a new error from one whose cause has had its message.

    A fault in a cataloged procedure comes again with each call, and a wrong value for one of its
    symbols with each card that uses it.
    """

    _known: set[tuple[str, ...]] = attrs.Factory(set)

    def is_new(self, message: str) -> bool:
        if not (found := _IN_PROCEDURE.match(message)):
            return True
        call, procedure, reason, card = found.groups()
        causes = {(procedure, reason), *((call, symbol) for symbol in _SYMBOL.findall(card)[:1])}
        new = self._known.isdisjoint(causes)
        self._known |= causes
        return new


@attrs.define
class Faults:
    """``met`` counts the statements that could not be checked, whether reported or not."""

    errors: list[Kwic360Error] = attrs.Factory(list)
    warnings: dict[str, None] = attrs.Factory(dict)
    met: int = 0
    _causes: Causes = attrs.Factory(Causes)
    _added: int = 0
    _statements: int = 0
    _characters: int = 0

    def add(self, error: Kwic360Error) -> None:
        self.met += 1
        self._added += 1
        if self._causes.is_new(str(error)) and str(error) not in map(str, self.errors):
            self.errors.append(error)
        if self._added == MOST_ERRORS:
            raise self.give_up(f"reading stopped at {MOST_ERRORS} errors. Mend these first.")

    def warn(self, message: str) -> None:
        self.warnings[message] = None

    def give_up(self, reason: str, place: Place | None = None) -> GiveUp:
        self.errors.append(Kwic360Error(reason, place))
        return GiveUp()

    def spend(self, place: Place, statements: int = 0, characters: int = 0) -> None:
        self._statements += statements
        self._characters += characters
        for spent, most, what in (
            (self._statements, MOST_STATEMENTS, "statements"),
            (self._characters, MOST_CHARACTERS, "characters of operands"),
        ):
            if spent > most:
                reason = f"expanded, the deck has over {most:,} {what}. Divide it."
                raise self.give_up(reason, place)

    @contextmanager
    def catching(self) -> Iterator[None]:
        try:
            yield
        except Kwic360Error as error:
            self.add(error)
        except Consequence:
            self.met += 1

    def in_order(self, deck: str) -> list[str]:
        def position(message: str) -> tuple[bool, int]:
            found = re.match(rf"{re.escape(printable(deck))}:([0-9]+): ", message)
            return not found, int(found[1]) if found else 0

        return sorted(map(str, self.errors), key=position)
