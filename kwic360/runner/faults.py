"""The errors and warnings of one deck. Reading goes on after an error, to find the others."""

from collections.abc import Iterator
from contextlib import contextmanager

import attrs

from kwic360.errors import Kwic360Error, Place

MOST_ERRORS = 100
# Counted again at each call of a procedure, and with symbols replaced.
MOST_STATEMENTS = 50_000
MOST_CHARACTERS = 4_000_000


class GiveUp(Exception):
    """The deck is past a limit, and is read no further."""


class Consequence(Exception):
    """A statement cannot be checked because of an error that has been reported already."""


@attrs.define
class Faults:
    """``met`` counts the statements that could not be checked, whether reported or not."""

    errors: list[Kwic360Error] = attrs.Factory(list)
    warnings: dict[str, None] = attrs.Factory(dict)
    met: int = 0
    _added: int = 0
    _statements: int = 0
    _characters: int = 0

    def add(self, error: Kwic360Error) -> None:
        self.met += 1
        self._added += 1
        # A fault in a procedure comes again with each call.
        if str(error) not in map(str, self.errors):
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
        def position(error: Kwic360Error) -> tuple[bool, str, int]:
            line = error.place.line if error.place else None
            return (line.file != deck, line.file, line.number) if line else (True, "\uffff", 0)

        return [str(error) for error in sorted(self.errors, key=position)]
