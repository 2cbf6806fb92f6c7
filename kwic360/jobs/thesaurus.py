"""A thesaurus for a command."""

from pathlib import Path

from kwic360.library.thesaurus import LARGEST, Thesaurus, from_bytes


def load(path: str | Path) -> Thesaurus:
    """Its ``warnings`` are the caller's to show."""
    with Path(path).open("rb") as file:
        return from_bytes(file.read(LARGEST + 1), str(path))
