"""What a data set's label says: the volume that it is on, and when it expires."""

import datetime
import re

from kwic360.storage.volume import DataSet, Volume

_ON = ".@"


def serial_of(serials: str) -> str:
    """The first of a list of serials, in letters that a name may have."""
    first = serials.upper().partition(",")[0].strip("()'")
    return re.sub("[^A-Z0-9@#$]", "-", first)[:7]


def name_on(name: str, serial: str) -> str:
    """The name of a data set whose own is held by a newer one, on another volume.

    The serial of a tape's second file is TAPE/2.
    """
    return f"{name}{_ON}{serial.replace('/', '.#')}"


def own_name(name: str) -> str:
    return name.partition(_ON)[0]


def is_unexpired(data_set: DataSet, today: datetime.date) -> bool:
    return data_set.expires > today.isoformat()


def catalog(volume: Volume, data_set: DataSet, today: datetime.date) -> list[str]:
    """As ``Volume.keep``, but a generation that rolls off before it expires is not deleted."""
    before = dict(volume.data_sets) if volume.groups else {}
    rolled_off = volume.keep(data_set)
    for old in (before[name] for name in rolled_off if name in before):
        if is_unexpired(old, today):
            volume.data_sets[old.name] = old
    return rolled_off
