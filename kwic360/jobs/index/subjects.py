"""The subjects of ``index`` by a thesaurus: each under its descriptor, with cross-references."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Self

import attrs
import numpy as np

from kwic360.errors import count_of
from kwic360.jobs.thesaurus import load
from kwic360.library.thesaurus import Thesaurus
from kwic360.query.folding import spelt
from kwic360.records import ebcdic, packed
from kwic360.records.blocks import Block, blanks, padded, records_of
from kwic360.records.layouts import KWOC
from kwic360.storage import disk
from kwic360.system.streams import RawSource

_MOST_NAMED = 5


@attrs.frozen
class Refiler:
    thesaurus: Thesaurus
    language: str
    leads: dict[str, str] = attrs.Factory(dict)
    """After ``refile``, the cross-reference under each term that has one."""

    @classmethod
    def of(cls, path: Path, language: str | None, of_stop_words: Sequence[str]) -> Self:
        """Unless one is asked for, the language is the first of the stop words' that it has."""
        thesaurus = load(path)
        has = {each.partition("-")[0] for each in thesaurus.languages}
        language = language or next((each for each in of_stop_words if each in has), None)
        return cls(thesaurus, thesaurus.language(language))

    def refile(self, subjects: Path, refiled: Path) -> list[str]:
        """From one unsorted file of KWOC records to another. Returns the warnings."""
        thesaurus, language = self.thesaurus, self.language
        headings: set[str] = set()
        unknown: set[str] = set()

        @cache
        def filed_under(punched: bytes) -> list[bytes]:
            term = ebcdic.shown(punched)
            names = [concept.name(language) for concept in thesaurus.meant(term, language)]
            headings.update(names)
            if not names:
                unknown.add(term)
            return list(map(_term, names)) or [punched]

        with closing(disk.NewFile(refiled, disk.work_file_in(refiled.parent))) as file:
            for block in RawSource(subjects, "the subjects").blocks(KWOC.length, lambda *_: None):
                terms = list(map(filed_under, records_of(KWOC.term.of(block))))
                records = block.repeat(list(map(len, terms)), axis=0)
                KWOC.term.of(records)[:] = padded(
                    (t for some in terms for t in some), KWOC.term.length
                )
                file.write(records.tobytes())
            for reference in thesaurus.references(headings, language):
                to = "; ".join(ebcdic.decode(_term(heading)) for heading in reference.headings)
                term = ebcdic.decode(_term(reference.term))
                earlier = f"{self.leads[term]}. " if term in self.leads else ""
                self.leads[term] = f"{earlier}{reference.kind} {to}"
            for record in _records(self.leads):
                file.write(record.tobytes())
        faults = [warning.replace(" warning:", "", 1) for warning in thesaurus.warnings]
        if not unknown:
            return faults
        named = "; ".join(sorted(unknown)[:_MOST_NAMED]) + "; ..." * (len(unknown) > _MOST_NAMED)
        lacking = count_of(len(unknown), "subject")
        return [f"the thesaurus lacks {lacking}, filed as found: {named}", *faults]


def _term(text: str) -> bytes:
    """In capitals, as KWICA gives every term."""
    return spelt(text)[: KWOC.term.length].strip(ebcdic.SPACE).translate(ebcdic.CAPITALS)


def _records(leads: Mapping[str, str]) -> Iterator[Block]:
    """A cross-reference stands in the place of a title, and leads to no document.

    Its reference is a count in control characters. So it prints as blanks and files first under
    its term, and KWICC takes no two for the same record.
    """
    count = 0
    for term, text in leads.items():
        for part in textwrap.wrap(text, KWOC.title.length, break_on_hyphens=False):
            record, count = blanks(1, KWOC.length), count + 1
            KWOC.term.of(record)[:] = padded([ebcdic.encode(term)], KWOC.term.length)
            KWOC.reference.of(record)[:] = list(map(int, f"{count:0{KWOC.reference.length}}"))
            KWOC.title.of(record)[:] = padded([ebcdic.encode(part)], KWOC.title.length)
            size = KWOC.title_length
            size.of(record)[:] = packed.pack_all(np.array([len(part)]), size.length)
            yield record
