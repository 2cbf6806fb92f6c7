"""The decks of control cards that are built in. Each file is named for the bases that it joins."""

from functools import cache
from pathlib import Path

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
