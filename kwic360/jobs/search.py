"""One search of any sources, by a job of SORT and KWICQ.

KWIC/360 cards are far quicker to make and to search than field cards, which are written only for
a search that names a tagged field.
"""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import dropwhile, islice, takewhile
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, Line, count_of
from kwic360.formats import deck
from kwic360.indexing import documents
from kwic360.indexing.house_style import SORT_CARDS
from kwic360.jobs import jcl, output_files, punch, thesaurus, workroom
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Sources
from kwic360.library import citation_fields
from kwic360.library.base import CITATION, built_in
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.field_cards import SORT_FIELD_CARDS, records_of
from kwic360.library.record import BASE, Record
from kwic360.library.report import Report
from kwic360.punching.keypunch import Keypunch, Stacker
from kwic360.query import citing
from kwic360.query.fields import ANY_FIELDS
from kwic360.query.parser import WrongSearch, parse
from kwic360.query.records import citation_of
from kwic360.records.blocks import Block, changes
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD
from kwic360.runner.results import StepResult
from kwic360.storage import disk
from kwic360.system.step import REJECTED
from kwic360.system.streams import RawSource

_MOST_WARNINGS = 10
_RAW = f"FILEDATA=BINARY,LRECL={CARD.length}"
_BEYOND_CARDS = re.compile(r"[^\x00-\xff]")


@attrs.frozen(kw_only=True)
class Request:
    """The hits are cited, unless ``deck`` or ``references`` asks for another form."""

    query: str
    anyfile: Path | None = None
    thesaurus: Path | None = None
    deck: Path | None = None
    references: bool = False

    @property
    def is_cited(self) -> bool:
        return not (self.deck or self.references)


@attrs.frozen
class Searched:
    """``counts`` are the lines that give the documents found for each term."""

    found: int
    counts: list[str]
    left_out: bool


def search(sources: Sources, request: Request) -> Searched:
    query = " ".join(request.query.split())
    tagged = _names_tagged_fields(query, request)
    given = [*sources.names, request.anyfile, request.thesaurus]
    output_files.check_output(request.deck, filter(None, given))
    output_files.check_deck_name(request.deck)
    with work_folder() as folder:
        job = _Job(sources, request, folder)
        job.give("SYSIN", "QUERY", [query.encode(errors="replace")])
        for ddname, path in (("ANYFILE", request.anyfile), ("THESAUR", request.thesaurus)):
            if path:
                job.give(ddname, str(path), disk.chunks(path, str(path)))
        step = job.over_field_cards() if tagged else job.over_cards()
        listing = step.listings["SYSPRINT"]
        counts = [line.decode().rstrip() for line in takewhile(bytes.strip, _first_page(listing))]
        hits = job.in_own_script(listing) if request.is_cited else job.hits(tagged)
        output_files.write_output(request.deck, hits)
    return Searched(step.totals["DOCUMENTS FOUND"], counts, bool(step.errors))


def _names_tagged_fields(query: str, request: Request) -> bool:
    """What is wrong with the search in itself is refused here, before any source is read."""
    groups = None if request.anyfile or request.thesaurus else dict[str, tuple[()]]()
    try:
        return bool(parse(query, groups, ANY_FIELDS).tagged_fields)
    except WrongSearch as wrong:
        raise Kwic360Error(wrong.reason, Line("QUERY", 1, query).at(wrong.offset + 1)) from None


@attrs.define
class _Job:
    sources: Sources
    request: Request
    folder: Path
    # For each DD whose file is a copy, the name that the user knows it by.
    _names: dict[str, str] = attrs.Factory(dict)

    def give(self, ddname: str, name: str, chunks: Iterable[bytes]) -> None:
        with closing(self._new(ddname)) as file:
            for chunk in chunks:
                file.write(chunk)
        self._names[ddname] = name

    def over_cards(self) -> StepResult:
        with closing(self._new("cited")) as cited, closing(self._new("NEWFILE")) as cards:

            def keep(reference: str, citation: Citation) -> None:
                texts = citing.texts_of(citation)
                if _BEYOND_CARDS.search("".join(texts)):
                    cited.write(f"{json.dumps([reference, texts])}\n".encode())

            told = keep if self.request.is_cited else None
            with closing(punch.punch(self.sources, self.folder, cited=told)) as blocks:
                for block in blocks:
                    cards.write(block.tobytes())
        self.sources.report.summarise("punched")
        return self._run(SORT_CARDS)

    def over_field_cards(self) -> StepResult:
        base = self.sources.run.reading.base
        if base and not base.built_in:
            self.give("BASE", base.name, (f"{line.text}\n".encode() for line in base.lines))
        self.sources.write_field_cards(self.folder / "NEWFILE", _self_contained)
        self.sources.report.summarise("searched")
        return self._run(SORT_FIELD_CARDS)

    def hits(self, tagged: bool) -> Iterator[bytes]:
        blocks = RawSource(self.folder / "HITFILE", "the hits").blocks(CARD.length, lambda *_: None)
        if self.request.references:
            last = None
            for cards in blocks:
                references = CARD.reference.of(cards)[changes(documents.references(cards))]
                # A document may lie across two blocks.
                yield deck.as_text(references[int(references[0].tobytes() == last) :])
                last = references[-1].tobytes()
        else:
            yield from map(deck.as_text, self._punched(blocks) if tagged else blocks)

    def in_own_script(self, listing: Path) -> Iterator[bytes]:
        """The citations that KWICQ listed, but for those that lost their script to the cards."""
        own: dict[str, list[str]] = {}
        if (kept := self.folder / "cited").exists() and kept.stat().st_size:
            found = set(map(_reference_in, _citations(listing)))
            with kept.open("rb") as file:
                own = {key: texts for key, texts in map(json.loads, file) if key in found}
        replaced = False
        for line in _citations(listing):
            if (reference := _reference_in(line)) and (replaced := reference in own):
                lines = citing.lines_of(reference, own[reference])
                yield "".join(f"{text}\n" for text in lines).encode(errors="replace")
            elif line == b"\n" or not replaced:
                yield line

    def _punched(self, field_cards: Iterable[Block]) -> Iterator[Block]:
        keypunch, stacker = Keypunch(Report(lambda _: None)), Stacker()
        base = self.sources.run.reading.base or built_in(CITATION)
        for record in records_of(field_cards, str):
            citation = citation_of(Description.of_record(record.reference, record, base))
            id_too = citation.id not in ("", record.reference)
            stacker.add(
                record.reference, dict(sorted(keypunch.cards(citation, "", id_too).items()))
            )
            if stacker.is_full:
                yield stacker.take()
        yield stacker.take()

    def _run(self, sort: str) -> StepResult:
        listed = self.request.is_cited
        dds = {
            name: thesaurus.DD if name == "THESAUR" else f"PATH='&{name}'" for name in self._names
        }
        if not listed:
            dds["HITFILE"] = f"PATH='&HITFILE',{_RAW}"
        parm = ["FREE", "SKIP", *["NOLIST"] * (not listed)]
        cards = [
            "//SEARCH   JOB",
            *jcl.sort("SORT", f"PATH='&NEWFILE',{_RAW}", "SORTED", sort),
            *jcl.step("SEARCH", "KWICQ", parm, NEWFILE=jcl.old("SORTED"), **dds),
        ]
        files = {ddname: self.folder / ddname for ddname in ("NEWFILE", *dds)}
        result = workroom.submit(
            "the search job",
            jcl.text_of(cards),
            self.folder,
            files,
            memory=self.sources.memory // 2,
        )
        step, say = result.steps[-1] if result.steps else None, self.sources.report.say
        errors = list(map(self._renamed, result.errors))
        warnings = [self._renamed(warning) for each in result.steps for warning in each.warnings]
        for message in [*(f"Warning: {warning}" for warning in warnings[:_MOST_WARNINGS]), *errors]:
            say(message)
        if step and result.exit_status <= REJECTED:
            return step
        for name in self._names.values():
            if count := sum(error.startswith(f"{name}:") for error in errors):
                raise Kwic360Error(
                    f"{name} has {count_of(count, 'error')}, so nothing was searched."
                )
        raise Kwic360Error(f"nothing was searched.{workroom.advice(result, self.folder)}")

    def _renamed(self, message: str) -> str:
        for ddname, name in self._names.items():
            message = message.replace(str(self.folder / ddname), name)
        return re.sub(r"\ANEWFILE", lambda _: ", ".join(self.sources.names), message)

    def _new(self, name: str) -> disk.NewFile:
        return disk.NewFile(self.folder / name, disk.work_file_in(self.folder))


def _self_contained(description: Description) -> Record:
    """It names its base; and carries its citation, if ``--tag`` has changed what the base gives."""
    record, base = description.record, description.base
    fields = record.fields if record.first(BASE) else ((BASE, base.name), *record.fields)
    if base.citation and not (base.built_in and base is built_in(base.name)):
        known = citation_fields.fields_by_tag()
        own = (field for field in fields if field[0] not in known)
        fields = (*own, *citation_fields.fields_of(description.citation))
    return Record(record.reference, fields)


def _first_page(listing: Path) -> Iterator[bytes]:
    """After its heading: the counts, a blank line and the citations. The messages start a page."""
    with listing.open("rb") as file:
        yield from takewhile(lambda line: not line.startswith(b"\f"), islice(file, 2, None))


def _citations(listing: Path) -> Iterator[bytes]:
    return islice(dropwhile(bytes.strip, _first_page(listing)), 1, None)


def _reference_in(line: bytes) -> str:
    return line.decode()[BIBLIOGRAPHY_LINE.reference.span].rstrip()
