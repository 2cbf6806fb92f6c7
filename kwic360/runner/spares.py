"""What a step replaces, though OS/360 would have kept it, is kept under a spare name."""

import os
from collections.abc import Iterator
from itertools import count

import attrs

from kwic360.errors import at_place
from kwic360.runner.allocation import Allocation
from kwic360.runner.volumes import spare_name
from kwic360.storage import disk
from kwic360.storage.volume import Volume
from kwic360.system.devices import Foreseen, HostFile


def spare_records(allocation: Allocation, after: Volume) -> Iterator[str]:
    """Catalog in ``after`` what a guarded data set is about to lose. Yields the warnings."""
    for name, why in allocation.guarded.items():
        for dd, device in allocation.uses[name]:
            old = device.data_set
            lost = {part: extent for part, extent in old.extents.items() if part in device.written}
            filled = any(extent.size or isinstance(device, Foreseen) for extent in lost.values())
            if filled and not device.append:
                with at_place(dd.place):
                    spare = spare_name(name, after.data_sets.get)
                # It has no serial, so that no DD with VOL takes it for the data set itself.
                copy = attrs.evolve(old, name=spare, extents=lost, volume_serial="")
                after.data_sets[spare] = copy
                reason = f"{device.name} is replaced, and its old records are kept as {spare}"
                yield dd.place.explain(f"{reason}, since {why}")


def spare_files(allocation: Allocation) -> Iterator[str]:
    """A file cannot be added to, so what MOD meant to keep is copied. Yields the warnings."""
    for dd, host in allocation.appended:
        if not (isinstance(host, HostFile) and host.file and host.create):
            continue
        if not (host.path.is_file() and host.path.stat().st_size):
            continue
        n = next(n for n in count(1) if not os.path.lexists(f"{host.path}.{n}"))
        path = host.path.with_name(f"{host.path.name}.{n}")
        copy = HostFile(path, f"{host.name}.{n}", host.takes_text, host.create)
        # As a device of the step, it is published or discarded with the others.
        allocation.copies.append(copy)
        write = copy.paper()
        for chunk in disk.chunks(host.path, host.name):
            write(chunk)
        for file in copy.files():
            file.close()
        yield dd.place.explain(
            f"DISP=MOD cannot add to a file, so {host.name} is replaced, and the old one is kept "
            f"as {copy.name}. Remove DISP, or add to a data set."
        )
