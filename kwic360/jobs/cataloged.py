"""A data set of cards as a source."""

from collections.abc import Callable
from pathlib import Path

from kwic360.errors import Abend, Kwic360Error, did_you_mean
from kwic360.formats.source import Source
from kwic360.jobs import data_sets
from kwic360.jobs.collection.reading import collections_in
from kwic360.records.layouts import CARD


def source_of(
    home: Path, name: str, folder: Path, progress: Callable[[int], None] | None
) -> Source:
    """A copy of it. Its name has been tried as a file's and a collection's."""
    opened = False
    try:
        with data_sets.reading(home, name) as data_set:
            opened = True
            if data_set.lrecl != CARD.length:
                raise Kwic360Error(
                    f"{name} has records of {data_set.lrecl} bytes, not cards of "
                    f"{CARD.length}. Name a bibliographic file."
                )
            return Source(name, folder, None, progress, data_set.blocks())
    except Kwic360Error as error:
        if opened or isinstance(error, Abend):
            raise
        mend = did_you_mean(name.upper(), collections_in(home), f"As a data set: {error}")
        raise Kwic360Error(f"there is no file {name}.{mend}") from error
