"""A collection's references: which one a user means, and which a new document gets."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from kwic360.errors import Kwic360Error, nearest_word
from kwic360.library.description import Description
from kwic360.library.record import is_reference
from kwic360.library.report import quoted
from kwic360.punching.references import FEWEST_DIGITS, is_number

# A longer number is another system's, such as a PMID, and ours do not go on from it.
_MOST_DIGITS = FEWEST_DIGITS


def _plain(reference: str) -> str:
    """A spreadsheet drops the zeros of 00002, or writes it 2.0."""
    number = reference.removesuffix(".0")
    return number.lstrip("0") or "0" if is_number(number) else reference.casefold()


class References:
    """``given`` are all that there ever were. No two differ only in zeros or in capitals."""

    def __init__(
        self, collection: str, documents: Mapping[str, Description], given: Iterable[str]
    ) -> None:
        self._collection = collection
        self._documents = documents
        self._taken: set[str] = set()
        self._highest = "0"
        for reference in {*given, *documents}:
            self.claim(reference)

    def is_taken(self, reference: str) -> bool:
        return _plain(reference) in self._taken

    def claim(self, reference: str) -> bool:
        """Take a reference, if it is one and has never been given."""
        if not is_reference(reference) or self.is_taken(reference):
            return False
        self._taken.add(_plain(reference))
        if is_number(reference) and len(_plain(reference)) <= _MOST_DIGITS:
            self._highest = max(self._highest, reference, key=int)
        return True

    def next_number(self) -> str:
        number = int(self._highest) + 1
        digits = len(self._highest) if number > 1 and self._highest[0] == "0" else FEWEST_DIGITS
        while not self.claim(reference := f"{number:0{digits}}"):
            number += 1
        self._highest = reference
        return reference

    @cached_property
    def _by_reference(self) -> dict[str, list[str]]:
        return _index((_plain(reference), reference) for reference in self._documents)

    @cached_property
    def _by_key(self) -> dict[str, list[str]]:
        return _index((each.citation.id, reference) for reference, each in self._documents.items())

    def like(self, written: str) -> list[str]:
        """The documents that have it as their reference."""
        return (
            [written] if written in self._documents else self._by_reference.get(_plain(written), [])
        )

    def with_key(self, written: str) -> list[str]:
        return self._by_key.get(written, [])

    def meant_by(self, written: str) -> str:
        """A key will do if it is too long for a reference, but never stands for a withdrawn one."""
        found = self.like(written) or ([] if self.is_taken(written) else self.with_key(written))
        if len(found) == 1:
            return found[0]
        raise Kwic360Error(self.why_not(written, found))

    def why_not(self, written: str, found: list[str]) -> str:
        if found:
            return f"{quoted(written)} may mean {' or '.join(found[:5])}. Write one of those."
        mend = f"'kwic360 collection list {self._collection}' shows the references."
        if self.is_taken(written):
            return f"{written} is no longer in {self._collection}. {mend}"
        spellings = {reference.upper(): reference for reference in self._documents}
        if not is_number(written) and (nearest := nearest_word(written, spellings, 0.8)):
            mend = f"Did you mean {spellings[nearest]}?"
        return f"{self._collection} has no document {quoted(written)}. {mend}"


def _index(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for key, reference in pairs:
        index.setdefault(key, []).append(reference)
    return index
