"""From sources to a journal: write the job, run it, and have its galleys set."""

import datetime
import re
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from copy import copy
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, require_file
from kwic360.formats import worksheets
from kwic360.jobs import workroom
from kwic360.jobs.index import word_lists
from kwic360.jobs.journal import job, tapes
from kwic360.jobs.journal.outputs import Outputs
from kwic360.jobs.journal.styles import Style
from kwic360.jobs.progress import Progress
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Sources
from kwic360.library import citation_fields
from kwic360.library.base import CITATION, Base, built_in
from kwic360.library.description import Description
from kwic360.library.field_cards import records_of
from kwic360.library.galley import MOST_ABSTRACTS, TOO_MANY
from kwic360.library.record import BASE, Record
from kwic360.query.records import citation_of
from kwic360.records.layouts import FIELD_CARD
from kwic360.render.journal.galley import Galley, Journal, galley_of
from kwic360.runner.results import Result
from kwic360.system.streams import RawSource

_SAMPLED_TITLES = 2000
_RECORD_PLACE = re.compile(r"^NEWFILE record (.{1,12}?): ")
_GALLEY_TAGS = ("HDG1", "HDG2", "HDG3", "HDG4", "TEXT")


@attrs.frozen(kw_only=True)
class Request:
    """``language`` is that of the thesaurus's descriptors."""

    outputs: Outputs
    style: Style = attrs.Factory(Style)
    title: str | None = None
    issue: int | None = None
    sections: Path | None = None
    thesaurus: Path | None = None
    language: str = ""
    kwic: bool = False
    date: datetime.date | None = None


@attrs.frozen
class Made:
    """``abstracts`` is None if the job failed, and nothing was written."""

    status: int
    errors: Sequence[str]
    warnings: Sequence[str]
    abstracts: int | None = None
    paths: Sequence[Path] = ()


def make_journal(
    sources: Sources, request: Request, show_jcl: Callable[[str], None] | None = None
) -> Made:
    given = {job.SECTIONS: request.sections, job.THESAURUS: request.thesaurus}
    files = {name: path for name, path in given.items() if path}
    for path in files.values():
        require_file(path, "Correct its name.", or_pipe=True)
    warnings = request.style.check()
    files |= {f"{job.STYLE}/{name}": path for name, path in request.style.files().items()}
    request.outputs.check([*sources.names, *files.values()])
    with work_folder() as folder, closing(Progress()) as progress:
        room = _Room(folder, files, sources, progress)
        room.fill()
        used = [*room.files, *[job.NUMBERED] * bool(request.outputs.numbered)]
        listings, from_tape = request.style.listings(), room.evidence.is_docpals_tape
        jcl = job.job_for(listings, request.issue, request.kwic, request.language, used, from_tape)
        if show_jcl:
            progress.close()
            show_jcl(jcl)
        result = workroom.submit(
            "the journal job",
            jcl,
            folder,
            {"DIR": folder},
            memory=sources.memory,
            date=request.date,
            watcher=progress,
        )
        warnings += room.warnings(result)
        if result.exit_status:
            failure = f"kwic360: the journal was not made.{workroom.advice(result, folder)}"
            errors = dict.fromkeys(map(room.renamed, result.errors))
            return Made(result.exit_status, [*errors, failure], warnings)
        [totals] = (step.totals for step in result.steps if step.program == "NUMBER")
        docpal = bool(totals["ABSTRACTS IN DOCPAL'S STYLE"])
        journal = Journal(
            title=request.title or ("Resúmenes" if docpal else "Annotated Bibliography"),
            issue=request.issue,
            date=request.date or datetime.date.today(),
            docpal=docpal,
            galleys=[galley for galley in map(room.galley, listings) if galley.lines],
        )
        paths, more = request.outputs.write(
            journal, request.style, room.worksheets(), room.origin_of, progress
        )
    return Made(sources.report.status, [], more + warnings, totals["ABSTRACTS"], paths)


@attrs.define
class _Room:
    """The job's folder. ``files`` has what each copy in it is a copy of."""

    folder: Path
    files: dict[str, Path]
    sources: Sources
    progress: Progress
    evidence: tapes.Evidence = attrs.Factory(tapes.Evidence)
    _origins: dict[str, str] = attrs.Factory(dict)
    _titles: list[str] = attrs.Factory(list)
    _own_base: Base | None = None

    def fill(self) -> None:
        (self.folder / job.STYLE).mkdir()
        for name, path in self.files.items():
            with path.open("rb") as file, (self.folder / name).open("wb") as ours:
                shutil.copyfileobj(file, ours)
        self.progress.start("Reading", "records")
        self.sources.write_field_cards(self.folder / job.RECORDS, self._record_of)
        self.progress.close()
        self.sources.report.summarise("taken")
        if not (self.folder / job.RECORDS).stat().st_size:
            raise Kwic360Error("there is no document for the journal. Nothing was written.")
        if base := self._own_base:
            (self.folder / job.BASE).write_text("\n".join(n.text for n in base.lines), "utf-8")
            self.files[job.BASE] = Path(base.lines[0].file)
        (self.folder / job.STOP_WORDS).write_text("\n".join(self._stop_words()), "utf-8")

    def _record_of(self, description: Description) -> Record:
        """It names its base; and carries its citation, if the job could not make the same."""
        self._origins[description.reference] = description.origin
        if len(self._origins) > MOST_ABSTRACTS:
            raise Kwic360Error(TOO_MANY)
        self.progress.advance()
        self.evidence.weigh(description)
        record, base = description.record, description.base
        if len(self._titles) < _SAMPLED_TITLES:
            # On a copy, or the fields that DOCPAL's style prints would be reported as lost.
            cited = copy(description) if self.evidence.may_be_docpals else description
            self._titles.append(citation_of(cited).title)
        fields = [(BASE, base.name), *(field for field in record.fields if field[0] != BASE)]
        if not base.built_in:
            self._own_base = self._own_base or base
        is_given = base.built_in or base is self._own_base
        if base.citation and (self.sources.run.reading.tags or not is_given):
            known = citation_fields.fields_by_tag()
            fields = [field for field in fields if field[0] not in known]
            fields += citation_fields.fields_of(description.citation)
        return Record(record.reference, fields)

    def _stop_words(self) -> list[str]:
        """Those that ``index`` would choose."""
        return sorted(word_lists.stop_words(None, word_lists.punched(" ".join(self._titles))))

    def origin_of(self, reference: str) -> str:
        if reference in self._origins:
            return f"{self._origins[reference]}: record {reference}"
        return "the thesaurus" if reference else "the title"

    def renamed(self, message: str) -> str:
        """With the places that the user knows."""
        for name, path in self.files.items():
            message = message.replace(f"{self.folder}/{name}", str(path))
        return _RECORD_PLACE.sub(lambda found: f"{self.origin_of(found[1])}: ", message)

    def warnings(self, result: Result) -> list[str]:
        # An index that has no entry is no fault here: it is left out.
        said = (text for step in result.steps for text in step.warnings)
        return list(
            dict.fromkeys(self.renamed(t) for t in said if "no record has the key" not in t)
        )

    def galley(self, listing: str) -> Galley:
        entries = (
            (record.reference, text)
            for record in self._records(job.galley_file(listing))
            for tag, text in record.fields
            if tag in _GALLEY_TAGS
        )
        return galley_of(listing, entries, str(self.files[f"{job.STYLE}/{listing}.print"]))

    def worksheets(self) -> Iterator[bytes]:
        base = self._own_base or built_in(CITATION)
        for_sheets = (
            Description.of_record(self._origins[record.reference], record, base)
            for record in self._records(job.NUMBERED)
        )
        yield from worksheets.write(map(_without_base, for_sheets), self.sources.report)

    def _records(self, name: str) -> Iterator[Record]:
        source = RawSource(self.folder / name, name)
        return records_of(source.blocks(FIELD_CARD.length, lambda *_: None), str)


def _without_base(description: Description) -> Description:
    """A worksheet's BASE line says it."""
    record = description.record
    fields = (field for field in record.fields if field[0] != BASE)
    return Description.of_record(
        description.origin, Record(record.reference, fields), description.base
    )
