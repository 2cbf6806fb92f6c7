"""A collection's log: what each update did. It only grows, so it knows every reference ever given.

Each update is one JSON object in ASCII, on as many cards as it fills.
"""

import datetime
import json
from collections.abc import Iterable, Mapping, Sequence

import attrs

from kwic360.errors import Kwic360Error
from kwic360.records import ebcdic
from kwic360.records.blocks import Block
from kwic360.records.layouts import CARD

GENERATIONS = 20


@attrs.frozen(kw_only=True)
class Update:
    """It made a ``generation``; or else it ``undoes`` the update with that number, from 1.

    ``unchanged`` counts the documents that it was given and had no need to change. ``former``
    has the reference for each fingerprint that it took out of the collection. ``collection`` is
    the name that the user gave, which that of the group may not show.
    """

    collection: str = ""
    number: int
    date: str
    time: str
    what: str
    added: Sequence[str] = ()
    changed: Sequence[str] = ()
    unchanged: int = 0
    withdrawn: Sequence[str] = ()
    generation: str = ""
    undoes: int = 0
    documents: int = 0
    former: Mapping[str, str] = attrs.Factory(dict)

    @property
    def counts(self) -> str:
        return (
            f"{len(self.added):,} added, {len(self.changed):,} changed, "
            f"{self.unchanged:,} unchanged, {len(self.withdrawn):,} withdrawn"
        )

    @property
    def cards(self) -> bytes:
        text = json.dumps(attrs.asdict(self))
        return ebcdic.encode(text + " " * (-len(text) % CARD.length))


@attrs.frozen
class Recent:
    """What was added or changed from a day on; or, with none, by the last update."""

    since: datetime.date | None = None

    def among(self, standing: Sequence[Update]) -> Sequence[Update]:
        if self.since is None:
            return standing[-1:]
        return [update for update in standing if update.date >= self.since.isoformat()]


def refuse_recent(recent: Recent | None, source: str) -> None:
    if recent:
        raise Kwic360Error(
            f"--new and --since take a part of a collection, and {source} is not one. "
            "'kwic360 collection list' shows those that there are."
        )


def updates_on(blocks: Iterable[Block], name: str) -> list[Update]:
    text = ebcdic.decode(b"".join(block.tobytes() for block in blocks)).rstrip()
    updates, start, decoder = [], 0, json.JSONDecoder()
    try:
        while start < len(text):
            fields, end = decoder.raw_decode(text, start)
            updates.append(Update(**fields))
            start = end + -end % CARD.length
    except (ValueError, TypeError):
        raise Kwic360Error(
            f"{name} is not the log of a collection, from its card {start // CARD.length + 1} on. "
            "If it has been written over, use a backup of the home."
        ) from None
    return updates


def standing(updates: Sequence[Update], newest: str | None) -> list[Update]:
    """Those that made the generation ``newest``: not undone, and not deleted with ``ds``."""
    undone = {update.undoes for update in updates}
    kept: list[Update] = []
    for update in updates:
        if update.generation and update.number not in undone:
            # A generation's name is used again only when it has been deleted.
            if kept and _is_among(update.generation, kept):
                kept = _up_to(update.generation, kept)[:-1]
            kept.append(update)
    return _up_to(newest, kept) if newest else []


def _is_among(generation: str, updates: list[Update]) -> bool:
    return any(update.generation == generation for update in updates[-GENERATIONS:])


def _up_to(generation: str, updates: list[Update]) -> list[Update]:
    """All of them, if none made that generation."""
    made = [n for n, update in enumerate(updates) if update.generation == generation]
    return updates[: made[-1] + 1] if made else updates
