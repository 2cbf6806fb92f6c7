"""Where procedures are found: in the deck, in --proclib folders, and among our own."""

import re
from collections.abc import Sequence
from pathlib import Path

from kwic360.errors import at_place, did_you_mean
from kwic360.runner.deck import Deck, Statement, statements_of
from kwic360.runner.faults import Faults
from kwic360.storage.disk import blaming
from kwic360.storage.volume import NAME
from kwic360.system.operands import Operand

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
        if word not in self._read:
            with at_place(name.place):
                self._read[word] = statements_of(Deck.of_file(self._files[word]), self._faults)
        return self._read[word]
