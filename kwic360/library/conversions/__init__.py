"""The decks of control cards that are built in. Each file is named for the bases that it joins."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.library import citation_fields
from kwic360.library.description import Description

FOLDER = Path(__file__).with_name("decks")
# How ISOCONV's totals start the count of a tag.
NOT_CARRIED = "FIELDS NOT CARRIED, TAG "


def name_of(source: str, target: str) -> str:
    return f"{source}-{target}"


@cache
def _pairs() -> list[list[str]]:
    return sorted(path.stem.split("-") for path in FOLDER.glob("*.txt"))


def targets() -> list[str]:
    return sorted({target for _, target in _pairs()})


def sources_of(target: str) -> list[str]:
    return [source for source, other in _pairs() if other == target]


def cards(name: str) -> list[str]:
    return (FOLDER / f"{name}.txt").read_text("utf-8").splitlines()


def uncited(description: Description, mend: str) -> list[str]:
    """The tag of each field that stays behind if only the record's citation is carried."""
    base, known = description.base, citation_fields.fields_by_tag()
    tags = [tag for tag, _ in description.record.fields]
    if description.is_tagged and not base.citation and known.keys().isdisjoint(tags):
        raise Kwic360Error(
            f"{description.origin}: no base says which of its fields are the title and the "
            f"authors. {mend}"
        )
    return [tag for tag in tags if tag not in base.cited_tags and tag not in known]


def in_order(tags: Iterable[str]) -> list[str]:
    """A tag may have a subfield, as A08^2 has."""
    return sorted(tags, key=lambda tag: (tag.partition("^")[0].zfill(4), tag))
