"""Where procedures are found: in the deck, in --proclib folders, and among our own."""

import re
from collections.abc import Sequence
from pathlib import Path

import attrs

from kwic360.errors import Place, at_place, did_you_mean
from kwic360.runner.deck import Deck, Statement, statements_of
from kwic360.runner.faults import IN_PROCEDURE, Faults
from kwic360.storage.disk import blaming
from kwic360.storage.volume import NAME
from kwic360.system.operands import Operand, OperandField

CATALOGED = Path(__file__).with_name("proclib")

_SUFFIXES = ("", ".jcl", ".proc", ".prc", ".txt")


class Procedures:
    """The first folder that has a name wins. Each file is read once, when it is first called."""

    def __init__(self, folders: Sequence[Path], faults: Faults) -> None:
        self.in_stream: dict[str, list[Statement]] = {}
        self._faults = faults
        self._read: dict[str, list[Statement]] = {}
        self._files: dict[str, Path] = {}
        for folder in (*folders, CATALOGED):
            with blaming(f"the procedures in {folder}", "read"):
                paths = sorted(path for path in folder.iterdir() if path.is_file())
            for path in paths:
                named = re.fullmatch(NAME, path.stem.upper()) and path.suffix.lower() in _SUFFIXES
                if named:
                    self._files.setdefault(path.stem.upper(), path)

    def find(self, name: Operand, programs: Sequence[str]) -> list[Statement]:
        word = name.word
        if word in self.in_stream:
            return self.in_stream[word]
        if word not in self._files:
            known = {*self.in_stream, *self._files}
            mend = did_you_mean(word, known, "Define it before this step, or give --proclib.")
            if word in programs:
                mend = f" To run the program, write PGM={word}."
            raise name.error(f"there is no procedure {word[:30]}.{mend}")
        # Messages start at the user's own EXEC, and give a path only if it is the user's too.
        path, call = self._files[word], name.place.line
        where = f"{call.file}:{call.number}{IN_PROCEDURE}{word}"
        where += "" if path.parent == CATALOGED else f", {path}"
        if word not in self._read:
            with at_place(name.place):
                deck = attrs.evolve(Deck.of_file(path), name=where)
                self._read[word] = statements_of(deck, self._faults)
        return [_placed(statement, where) for statement in self._read[word]]


def _placed(statement: Statement, where: str) -> Statement:
    def moved(place: Place) -> Place:
        return attrs.evolve(place.line, file=where).at(place.column)

    field, data = statement.field, statement.data
    return attrs.evolve(
        statement,
        place=moved(statement.place),
        field=field and OperandField(field.text, lambda offset: moved(field.place_of(offset))),
        data=data and attrs.evolve(data, name=where),
    )
