"""A source whose name is no file's: a collection, a data set of cards, or a mistake."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from kwic360.errors import Kwic360Error, nearest_word
from kwic360.formats.format import Format
from kwic360.formats.source import Source
from kwic360.jobs import data_sets
from kwic360.jobs.collection import reading
from kwic360.jobs.collection.log import Recent, refuse_recent
from kwic360.jobs.collection.naming import log_name
from kwic360.records.layouts import CARD
from kwic360.storage.home import cataloged
from kwic360.storage.volume import family_of


def source_of(
    home: Path,
    name: str,
    recent: Recent | None,
    folder: Path,
    progress: Callable[[int], None] | None,
) -> tuple[Source, Format | None]:
    """A copy of its cards; and their format, if it is a collection."""
    if reading.is_collection(home, name):
        return reading.source_of(home, name.upper(), recent, folder, progress), reading.FORMAT
    if Path(name).is_dir():
        raise Kwic360Error(f"{name} is a folder. Name its files, as in {Path(name, '*')}.")
    volume, dsname = cataloged(home), name.upper().partition("(")[0]
    if dsname not in volume.data_sets and dsname not in volume.groups:
        raise Kwic360Error(f"there is no file {name}. {_mend(home, name)}")
    refuse_recent(recent, name)
    owner = dsname.rpartition(".")[0]
    if dsname == log_name(owner) and reading.is_collection(home, owner):
        raise Kwic360Error(f"{name} is only the log of a collection. Name that: {owner}.")
    with data_sets.reading(home, name) as data_set:
        if data_set.lrecl != CARD.length:
            raise Kwic360Error(
                f"{name} has records of {data_set.lrecl} bytes, not cards of "
                f"{CARD.length}. Name a bibliographic file."
            )
        return Source(name, folder, None, progress, data_set.blocks()), None


def _mend(home: Path, name: str) -> str:
    """The nearest name among the files beside it, and among those in the home."""
    path, volume = Path(name), cataloged(home)
    names: list[str] = []
    if path.name == name:
        part = "".join(name.partition("(")[1:])
        names = [family_of(each) + part for each in volume.data_sets]
        names += [] if part else reading.collections_in(home)
    known = {each.upper(): each for each in names}
    with suppress(OSError):
        known |= {each.name.upper(): str(each) for each in path.parent.iterdir() if each.is_file()}
    if nearest := nearest_word(path.name, known, cutoff=0.7):
        return f"Did you mean {known[nearest]}?"
    return "Check the name; or, if it is a collection or a data set, check --home."
