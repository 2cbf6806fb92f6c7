"""A deck is submitted: all of it is checked, and then each of its jobs is run."""

import datetime
import re
from collections.abc import Iterable, Mapping
from contextlib import closing, suppress
from os import PathLike
from pathlib import Path
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Line
from kwic360.runner.allocation import Holdings, Rehearsal
from kwic360.runner.conditions import Cond
from kwic360.runner.deck import Deck, statements_of
from kwic360.runner.execution import Execution, Watcher
from kwic360.runner.faults import Faults, GiveUp
from kwic360.runner.jobs import Checker, Job
from kwic360.runner.results import JobResult, Result
from kwic360.runner.sandbox import Sandbox
from kwic360.runner.spool import Spool, check_folder, new_folder
from kwic360.runner.symbols import LONGEST_VALUE
from kwic360.storage import home as homes
from kwic360.storage.places import default_home
from kwic360.storage.volume import NAME
from kwic360.system.sorting import DEFAULT_MEMORY

AnyPath: TypeAlias = str | PathLike[str]


def submit(
    deck: AnyPath,
    *,
    home: AnyPath | None = None,
    spool: AnyPath | None = None,
    date: datetime.date | None = None,
    symbols: Mapping[str, str] | None = None,
    proclib: AnyPath | Iterable[AnyPath] = (),
    allow: AnyPath | Iterable[AnyPath] = (),
    memory: int = DEFAULT_MEMORY,
    check: bool = False,
) -> Result:
    """Run the jobs in the file ``deck``, as ``kwic360 submit`` does, and print nothing.

    Whatever is wrong with the deck or its data is in the result. Kwic360Error is raised only for
    a wrong argument, such as a deck that cannot be read.
    """
    settings = Settings(
        home=Path(home) if home else default_home(),
        spool=Path(spool) if spool else None,
        date=date or datetime.date.today(),
        symbols=symbols or {},
        proclib=proclib,
        allow=allow,
        memory=memory,
        check=check,
    )
    return run_deck(Deck.of_file(Path(deck)), settings, Watcher())


def _folders(given: AnyPath | Iterable[AnyPath]) -> tuple[Path, ...]:
    folders = tuple(map(Path, [given] if isinstance(given, str | PathLike) else given))
    for folder in folders:
        if not folder.is_dir():
            raise Kwic360Error(f"{folder} is not a folder. Check its name.")
    return folders


def _date(given: datetime.date) -> datetime.date:
    if not isinstance(given, datetime.date):
        raise Kwic360Error(f"the date is {given!r}. Give a datetime.date.")
    return datetime.date(given.year, given.month, given.day)


def _memory(given: int) -> int:
    if not isinstance(given, int) or given < 1:
        raise Kwic360Error(f"the memory is {given!r}. Give a number of bytes, such as 256 << 20.")
    return given


def _symbols(given: Mapping[str, str]) -> dict[str, str]:
    symbols = {name.upper(): str(value) for name, value in given.items()}
    for name, value in symbols.items():
        if not re.fullmatch(NAME, name) or len(value) > LONGEST_VALUE or not value.isprintable():
            raise Kwic360Error(
                f"{name[:30]} cannot be set. A symbol's name is 1-8 letters and digits, and its "
                f"value one line of up to {LONGEST_VALUE:,} characters."
            )
    return symbols


@attrs.frozen(kw_only=True)
class Settings:
    home: Path
    spool: Path | None
    date: datetime.date = attrs.field(converter=_date)
    symbols: dict[str, str] = attrs.field(converter=_symbols, factory=dict)
    proclib: tuple[Path, ...] = attrs.field(converter=_folders, default=())
    allow: tuple[Path, ...] = attrs.field(converter=_folders, default=())
    memory: int = attrs.field(converter=_memory, default=DEFAULT_MEMORY)
    check: bool = False


def run_deck(deck: Deck, settings: Settings, watcher: Watcher) -> Result:
    if not settings.check:
        check_folder(settings.spool, settings.home, deck.file)
    faults = Faults()
    jobs = _checked(deck, settings, faults)
    warnings = tuple(faults.warnings)
    if faults.errors:
        name = jobs[0].name if jobs and re.fullmatch(NAME, jobs[0].name) else "NONAME"
        cards = tuple(card for job in jobs for card in job.cards)
        jobs = [Job(name, Cond(), (), cards)]
    submission = _Submission(settings, watcher, several=len(jobs) > 1)
    errors = faults.in_order(deck.name)
    return Result(
        tuple(submission.run(job, errors, () if n else warnings) for n, job in enumerate(jobs))
    )


def _checked(deck: Deck, settings: Settings, faults: Faults) -> list[Job]:
    folders = [Path.cwd(), *filter(None, [deck.folder]), *settings.allow]
    sandbox = Sandbox(folders, settings.home, deck.file)
    checker = Checker(settings.symbols, settings.proclib, sandbox, faults)
    with suppress(GiveUp), faults.catching():
        if not (statements := statements_of(deck, faults)):
            reason = "the deck has no job. Start it with a card such as //MYJOB JOB"
            raise Kwic360Error(reason, Line(deck.name, 1).at())
        return checker.jobs(statements)
    return []


@attrs.define
class _Submission:
    settings: Settings
    watcher: Watcher
    several: bool
    # Under --check, each job starts from the catalog that the one before it would have left.
    _rehearsal: Rehearsal | None = None

    def run(self, job: Job, jcl_errors: list[str], warnings: tuple[str, ...]) -> JobResult:
        self.watcher.job_started(job.name, len(job.steps), warnings)
        settings, errors, spool = self.settings, list(jcl_errors), Spool(job.name, None)
        try:
            spool = Spool(job.name, self._folder(job))
        except Kwic360Error as error:
            errors.append(str(error))
        execution = Execution(job, spool, self.watcher, settings.date, settings.memory)
        with closing(spool):
            spool.log_start(settings.date, job.cards, warnings)
            try:
                if errors:
                    spool.log(*errors, f"IEF452I {job.name} - nothing was run - JCL ERROR")
                else:
                    self._execute(execution)
            except Kwic360Error as error:
                errors.append(str(error))
                spool.log(str(error))
            except KeyboardInterrupt:
                spool.log(f"IEF450I {job.name} - the job was cancelled")
                raise
        result = JobResult(
            name=job.name,
            spool=spool.folder,
            steps=tuple(execution.results),
            errors=(*errors, *([str(spool.fault)] if spool.fault else [])),
            warnings=warnings,
        )
        self.watcher.job_ended(result)
        return result

    def _folder(self, job: Job) -> Path | None:
        given = self.settings.spool
        if self.settings.check:
            return None
        return given if given and not self.several else new_folder(job.name, given)

    def _execute(self, execution: Execution) -> None:
        home = self.settings.home
        if self.settings.check:
            self._rehearsal = self._rehearsal or Rehearsal(homes.cataloged(home))
            execution.run(Holdings(self._rehearsal))
        else:
            claims = execution.job.claims()
            with homes.visit(home, claims, self.watcher.waiting) as visit:
                before = visit.volume
                try:
                    execution.run(Holdings(visit))
                finally:
                    if any(claims.values()):
                        self.watcher.catalog_changed(before, visit.volume)
