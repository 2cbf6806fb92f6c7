"""How a program gets its base: from PARM BASE= or the DD BASE, or else from the records."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice

from kwic360.errors import at_place
from kwic360.library.base import SAMPLE, Base, base_for, built_in, built_in_names
from kwic360.library.base.reading import read_base
from kwic360.library.record import BASE, Record
from kwic360.system.step import Step


def base_of(step: Step, name: str = "") -> Base | None:
    """``name`` is that of PARM BASE=. None if the step names no base, or after an error."""
    has_dd = step.has("BASE") and not all(dd.device.empty for dd in step.dds["BASE"])
    if name and has_dd:
        reason = f"{step.program} has both BASE={name} and the DD BASE. Remove one of them."
        step.messages.error(step.place_of("BASE").explain(reason))
        return None
    with step.messages.catching():
        if name:
            with at_place(step.place_of("BASE")):
                return built_in(name)
        if has_dd:
            lines = step.text("BASE")
            first = list(islice(lines, 1))
            return read_base(chain(first, lines), first[0].file if first else "BASE")
    return None


def own_base(record: Record, otherwise: Base | None = None) -> Base | None:
    """The base that a record's field BASE names, as each must in a file that mixes them."""
    named = record.first(BASE).lower()
    is_other = named and not (otherwise and named == otherwise.name)
    return built_in(named) if is_other and named in built_in_names() else otherwise


def with_bases(records: Iterable[Record], given: Base | None) -> Iterator[tuple[Record, Base]]:
    """Each record with the base that it names; or else ``given``; or else what the tags tell."""
    rest = iter(records)
    for record in rest:
        if base := own_base(record, given):
            yield record, base
            continue
        sample = [record, *islice(rest, SAMPLE - 1)]
        told = base_for([each for each in sample if not own_base(each)])
        yield from with_bases(chain(sample, rest), told)
