"""Giving each document of some files a reference of its own."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path

import attrs

from kwic360.errors import count_of
from kwic360.library.description import Description
from kwic360.library.record import is_reference
from kwic360.library.report import Report, quoted
from kwic360.punching import spelling
from kwic360.punching.references import Register
from kwic360.punching.waiting import Waiting


@attrs.frozen
class Numbering:
    """``after`` is the last number in use, with any leading zeros; empty if that is not known.

    ``existing`` has the reference and the codes of each document of the deck that is continued.
    """

    after: str = ""
    number_all: bool = False
    update: bool = False
    existing: Iterable[tuple[str, list[str]]] | None = None


class Numberer:
    """Files go by their place in ``names``. Numbers are given last, so that none takes an id."""

    def __init__(
        self, names: Sequence[str], numbering: Numbering, report: Report, folder: Path
    ) -> None:
        self._names = names
        self._numbering = numbering
        self._report = report
        self._folder = folder
        self._register = Register(folder)
        self._continued = numbering.existing is not None
        self._shared: set[tuple[str, int]] = set()

    def start(self) -> None:
        if self._numbering.existing is not None:
            self._register.continue_from(self._numbering.existing)

    def close(self) -> None:
        self._register.close()

    @property
    def may_clash(self) -> bool:
        return len(self._names) > 1 or self._continued

    def reserve(self, reference: str, file: int) -> None:
        """A reference of a deck that is passed on as it is."""
        if self._register.claim(reference, file) or (reference, file) in self._shared:
            return
        if self._register.owner(reference) != file:
            self._shared.add((reference, file))
            self._report.warn(
                self._names[file],
                f"reference {reference} is also in {self._holder(reference)}, and the cards "
                "of both will be one document. If they are two, change a reference.",
            )

    def reference(self, origin: str, wanted: str, file: int, id: str = "") -> str:
        """The reference that a document asks for, if it can have it; empty if it needs a number.

        In an update, its ``id`` finds the number that it had before.
        """
        register, replacing = self._register, self._numbering.update and self._continued
        if replacing and id:
            number = register.reclaim_number(spelling.punchable(id)[0], file)
            if number:
                return number
        if self._numbering.number_all or not (wanted and is_reference(wanted)):
            return ""
        if register.claim(wanted, file) or (replacing and register.reclaim(wanted, file)):
            return wanted
        self._report.warn(
            origin,
            f"the id {quoted(wanted)} is already a reference in {self._holder(wanted)}. "
            "This record gets a number, and keeps its id.",
        )
        return ""

    def numbers(self, wanted: int) -> Iterator[str]:
        after = self._numbering.after
        if self._numbering.update and wanted and not (after or self._continued):
            self._report.warn(
                "--update",
                f"the {count_of(wanted, 'record')} numbered from 1 will replace "
                "whatever has those numbers in the master file. Name that file with --after.",
            )
        return self._register.numbers(after, wanted)

    def numbered(self, found: Iterable[tuple[Description, int]]) -> Iterator[Description]:
        """Each of these documents, which come with their files, in order and with its reference."""
        with closing(Waiting[Description](self._folder)) as waiting:
            wanted = 0
            for description, file in found:
                description.give(self.reference(description.origin, description.reference, file))
                wanted += not description.reference
                if wanted:
                    waiting.add(description)
                else:
                    yield description
            numbers = self.numbers(wanted)
            for description in waiting:
                description.reference = description.reference or next(numbers)
                yield description

    def _holder(self, reference: str) -> str:
        file = self._register.owner(reference)
        if file is None or file == Register.EXISTING:
            return "the deck given with --after"
        return self._names[file]
