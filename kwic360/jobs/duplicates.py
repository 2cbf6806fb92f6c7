"""The duplicates among some sources: counted as they pass, or else held in memory and matched."""

from collections.abc import Iterable, Sequence
from itertools import chain, count, islice
from typing import TYPE_CHECKING

import attrs

from kwic360.errors import count_of
from kwic360.library.description import Description
from kwic360.library.duplicates.merging import merged
from kwic360.library.duplicates.tally import Tally
from kwic360.library.report import Report

if TYPE_CHECKING:
    from kwic360.library.duplicates.grouping import Found

_SHOWN_BY = "'kwic360 duplicates' shows"


def tell_of(tally: Tally, report: Report) -> None:
    if repeats := tally.repeats:
        report.say(
            f"{count_of(repeats, 'likely duplicate')}, by DOI or by title, year and first author. "
            f"{_SHOWN_BY} them, and --merge-duplicates merges those that are sure."
        )


def find(descriptions: Iterable[Description], settled: int = 0) -> "Found":
    # Most commands never match, and should not wait for this to load.
    from kwic360.library.duplicates.grouping import duplicates_among
    from kwic360.library.duplicates.traits import traits_of

    return duplicates_among(list(map(traits_of, descriptions)), settled)


def merge(files: Sequence[Sequence[Description]], report: Report) -> list[list[Description]]:
    """The documents of each file. A group stands where its first record did."""
    every = list(chain.from_iterable(files))
    found = find(every)
    repeats = {n for group in found.sure for n in group.members[1:]}
    for group in found.sure:
        every[group.members[0]] = merged([every[n] for n in group.members])
    report.converted -= len(repeats)
    told = f"{count_of(len(repeats), 'duplicate')} merged"
    if found.doubtful:
        told += f"; {count_of(len(found.doubtful), 'doubtful pair')} not, which {_SHOWN_BY}"
    report.say(f"{told}.")
    # Matching cited them all, and the fields that a citation lacks would be reported as lost.
    every = [attrs.evolve(each, citation=None) if each.is_tagged else each for each in every]
    places = count()
    return [[every[n] for n in islice(places, len(file)) if n not in repeats] for file in files]
