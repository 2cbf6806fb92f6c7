"""SINCE: an earlier generation of the master. No DD could name it, since there may be none."""

from kwic360.storage.volume import family_of
from kwic360.system.devices import Stored
from kwic360.system.step import Step
from kwic360.system.streams import Input

_NO_GROUP = "SINCE needs a generation as CUMFILE, such as LIBRARY.BIB(0). Give one, or remove it."


def earlier(step: Step, cumfile: Input, back: int) -> Input:
    """The generation so many before CUMFILE. Before the oldest, the master was empty."""
    if not cumfile.sources or step.checking:
        return cumfile
    device = step.dds[cumfile.name][0].device
    name = device.data_set.name if isinstance(device, Stored) else ""
    group = step.volume.groups.get(family_of(name))
    if not group or name not in group.generations:
        step.messages.error(step.place_of("SINCE").explain(_NO_GROUP))
        return cumfile
    place = group.generations.index(name) - back
    held = [Stored(step.volume.data_sets[group.generations[place]]).source()] if place >= 0 else []
    return Input(cumfile.name, held, cumfile.lrecl)
