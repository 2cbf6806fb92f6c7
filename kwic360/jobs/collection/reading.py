"""A collection as it is at one moment, and as a source."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import attrs
import numpy as np

from kwic360.errors import Kwic360Error, did_you_mean
from kwic360.formats import deck
from kwic360.formats.format import Contents, Format, Run
from kwic360.formats.source import Source
from kwic360.jobs.collection import log
from kwic360.jobs.collection.log import Recent, Update
from kwic360.jobs.collection.naming import group_name, log_name
from kwic360.library.base import CITATION, built_in
from kwic360.library.description import Description
from kwic360.library.field_cards import records_of
from kwic360.library.record import BASE
from kwic360.records.blocks import Block, keys_of
from kwic360.records.layouts import FIELD_CARD
from kwic360.storage.home import cataloged, visit
from kwic360.storage.volume import Volume
from kwic360.system.devices import Stored
from kwic360.system.streams import Input


def collections_in(home: Path) -> list[str]:
    """By the names that their users gave them."""
    names = []
    for group in cataloged(home).groups:
        if is_collection(home, group):
            with held(home, group) as collection:
                names += [update.collection or group for update in collection.updates[:1]]
    return sorted(names)


def is_collection(home: Path, name: str) -> bool:
    volume = cataloged(home)
    return group_name(name) in volume.groups and log_name(name) in volume.data_sets


@attrs.frozen
class Collection:
    """Its cards can be read only while it is held."""

    name: str
    volume: Volume
    updates: list[Update]

    @property
    def generations(self) -> tuple[str, ...]:
        group = self.volume.groups.get(group_name(self.name))
        return group.generations if group else ()

    @property
    def standing(self) -> list[Update]:
        return log.standing(self.updates, self.generations[-1] if self.generations else None)

    def cards(self, generation: int = 0) -> Iterator[Block]:
        """Those of generation 0, -1 and so on. There are none before the first."""
        if len(self.generations) > -generation:
            yield from _blocks(self.volume, self.generations[generation - 1])


def _blocks(volume: Volume, name: str) -> Iterator[Block]:
    data_set = volume.data_sets[name]
    source = Stored(data_set, None).source()
    return Input(name, [source], FIELD_CARD.length, data_set.recfm).blocks()


def require(home: Path, name: str) -> None:
    if not is_collection(home, name):
        mend = did_you_mean(name, collections_in(home), "'kwic360 collection add' starts one.")
        if f"{name}.BIB" in cataloged(home).groups:
            mend = f" To start one from its cards: kwic360 collection add {name} '{name}.BIB(0)'"
        raise Kwic360Error(f"there is no collection {name[:60]} in {home}.{mend}")


@contextmanager
def held(home: Path, name: str) -> Iterator[Collection]:
    """No job can change it meanwhile."""
    require(home, name)
    with visit(home, {group_name(name): False, log_name(name): False}) as this:
        updates = log.updates_on(_blocks(this.volume, log_name(name)), log_name(name))
        yield Collection(name, this.volume, updates)


def source_of(
    home: Path,
    name: str,
    recent: Recent | None,
    folder: Path,
    progress: Callable[[int], None] | None,
) -> Source:
    with held(home, name) as collection:
        cards = _recent(collection, recent) if recent else collection.cards()
        return Source(name, folder, None, progress, cards)


def _recent(collection: Collection, recent: Recent) -> Iterator[Block]:
    standing, count = collection.standing, 0
    references = {r for update in recent.among(standing) for r in (*update.added, *update.changed)}
    wanted = np.array([FIELD_CARD.reference.write(reference) for reference in references], "S")
    for block in collection.cards():
        cards = block[np.isin(keys_of(FIELD_CARD.reference.of(block)), wanted)]
        count += len(cards)
        yield cards
    if not count:
        when = f"since {recent.since}" if recent.since else "by its last update"
        last = f" That update was on {standing[-1].date}: {standing[-1].what}." if standing else ""
        raise Kwic360Error(
            f"nothing in {collection.name} was added or changed {when}."
            f"{last * (not recent.since)} Give --since an earlier date: "
            f"'kwic360 collection log {collection.name}' shows the updates."
        )


def described(blocks: Iterable[Block], name: str, run: Run | None = None) -> Iterator[Description]:
    """Each record has its own base, which ``--base`` replaces only if it has the same name."""
    given, plain = run.reading.base if run else None, built_in(CITATION)
    for record in records_of(blocks, lambda n: f"{name} card {n}"):
        base = given if given and record.first(BASE) == given.name else plain
        yield Description.of_record(f"{name} (reference {record.reference})", record, base)


def _read(source: Source, run: Run) -> Contents:
    return FORMAT.label, described(deck.blocks_of(source, run.report), source.name, run)


FORMAT = Format(name="collection", label="a collection", read=_read)
