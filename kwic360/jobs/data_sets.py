"""A cataloged data set, read by a command and not by a job step."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kwic360.storage.home import cataloged, look_up, visit
from kwic360.storage.volume import Dsname
from kwic360.system.devices import Stored
from kwic360.system.streams import Input


@contextmanager
def reading(home: Path, name: str) -> Iterator[Input]:
    """Read one cataloged data set, which no job can change meanwhile."""
    dsname = Dsname.parse(name)
    look_up(cataloged(home), dsname, home)
    with visit(home, {dsname.name: False}) as this:
        data_set = look_up(this.volume, dsname, home)
        device = Stored(data_set, dsname.member)
        yield Input(str(dsname), [device.source()], data_set.lrecl or 80, data_set.recfm)
