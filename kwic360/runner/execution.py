"""A checked job is run, step by step."""

import datetime
from contextlib import suppress
from functools import partial

import attrs

from kwic360.errors import Abend, Checked, Kwic360Error, count_of
from kwic360.runner import disposition, doubts, spares
from kwic360.runner.allocation import Allocation, Holdings, Rehearsal
from kwic360.runner.definitions import MOD, NEW
from kwic360.runner.faults import Causes
from kwic360.runner.jobs import Job, JobStep
from kwic360.runner.programs import PROGRAMS
from kwic360.runner.results import JobResult, StepResult
from kwic360.runner.spool import Spool
from kwic360.storage import disk
from kwic360.storage.home import Visit
from kwic360.storage.signals import undisturbed
from kwic360.storage.volume import Volume
from kwic360.system.devices import Sysout
from kwic360.system.step import DONE, NOT_DONE, NotDone, Step

CANCELLED, DISK_FULL = "S222", "SB37"


class Watcher:
    """Is told how the work goes. This one says nothing."""

    def job_started(self, name: str, steps: int, warnings: tuple[str, ...]) -> None: ...

    def waiting(self, name: str) -> None: ...

    def step_ended(self, step: StepResult) -> None: ...

    def catalog_changed(self, before: Volume, after: Volume) -> None:
        """At the end of a job that could have changed it."""

    def job_ended(self, job: JobResult) -> None: ...


@attrs.define
class Execution:
    job: Job
    spool: Spool
    watcher: Watcher
    date: datetime.date
    memory: int

    results: list[StepResult] = attrs.Factory(list)
    causes: Causes = attrs.Factory(Causes)

    def run(self, holdings: Holdings) -> None:
        """Under --check every step is looked at, as if all before it had ended with code 0."""
        checking = isinstance(holdings.store, Rehearsal)
        if isinstance(holdings.store, Visit) and (dead := holdings.store.swept):
            self.spool.log(f"Removed the unfinished work of {count_of(dead, 'job')} that died.")
        codes: dict[int, int] = {}
        abended, stopped = False, ""
        for step in self.job.steps:
            if self.job.cond.holds(codes):
                stopped = stopped or "the job's COND is true"
            why = stopped or step.cond.why_skipped(codes, abended)
            if why and not checking:
                _miss(holdings, step, "was skipped")
                self.record(_result(step, "not run" if stopped else "skipped"), why)
                continue
            _StepRun(self, step, holdings, skipped=bool(why)).run()
            result = self.results[-1]
            if not why and (checking or result.code is not None):
                codes[step.number] = DONE if checking else result.code or DONE
            abended |= result.state == "abend" and not checking
            if result.state == "jcl error" and not checking:
                stopped = "the job has a JCL error"
                self.spool.log(f"IEF453I {self.job.name} - the job ends here - JCL ERROR")
        abends = {result.abend for result in self.results} - {None}
        log = disposition.dispose_at_end(
            holdings, bool(abends) and not (checking or DISK_FULL in abends), self.date
        )
        self.spool.log(*(f"IEF285I   {line}" for line in log))

    def record(self, result: StepResult, why: str = "", log: list[str] | None = None) -> None:
        self.results.append(result)
        self.spool.log_step(result, why, log or [])
        self.watcher.step_ended(result)


def _result(step: JobStep, state: str) -> StepResult:
    return StepResult(number=step.number, name=step.name, program=step.program, state=state)


def _miss(holdings: Holdings, step: JobStep, what: str) -> None:
    for _, dd in step.definitions():
        if dd.disp.status in (NEW, MOD):
            name = step.name or step.program
            holdings.miss(dd, f"Step {name} was to create it, but {what}. Mend that, or add COND.")


class _StepRun:
    def __init__(self, job: Execution, step: JobStep, holdings: Holdings, skipped: bool) -> None:
        self._job, self._step, self._holdings, self._skipped = job, step, holdings, skipped
        self._checking = isinstance(holdings.store, Rehearsal)
        self._program = program = PROGRAMS[step.program]
        self._label = step.name or step.program
        new_listing = partial(job.spool.new_listing, step.number, self._label)
        self._allocation = Allocation.of(
            step, holdings, job.date, None if self._checking else new_listing
        )
        self._view = Step(
            program=step.program,
            place=step.place,
            parm=step.parm,
            parm_places=step.parm_places,
            dds=self._allocation.dds,
            message_dd=self._program.message_dd,
            date=job.date,
            volume=holdings.store.volume.copy(),
            work=holdings.store.work,
            memory=job.memory,
            checking=self._checking,
            blocks={ddname: dds[0].blksize for ddname, dds in step.dds.items()},
            unknown_dds=[n for n in step.dds if not (program.reads(n) or program.writes(n))],
        )
        self._code: int | None = None
        self._abend: Abend | None = None
        self._log: list[str] = []
        self._printed = self._settled = False

    def run(self) -> None:
        # What a skipped step would not find is no error.
        unallocated = [] if self._skipped else self._allocation.errors
        held = Volume(self._holdings.passed).files()
        try:
            if self._checking or not unallocated:
                self._run_and_dispose()
        except Abend as abend:
            self._end_abnormally(abend)
        except KeyboardInterrupt:
            if not self._settled:
                self._end_abnormally(Abend(CANCELLED, "cancelled. This step has changed nothing."))
            raise
        finally:
            with undisturbed():
                for _, device in self._allocation.devices():
                    for file in device.files():
                        file.abandon()
                self._view.messages.close()
                disposition.free_space(self._allocation, held)
                self._job.record(self._result(unallocated), log=self._log)

    def _run_and_dispose(self) -> None:
        try:
            with disk.blaming(f"the files of step {self._label}", "use"):
                self._code = self._run_program()
                self._warn_of_dds()
                if self._done and not self._skipped:
                    self._spare()
                self._print_messages()
                for _, device in self._allocation.devices():
                    for file in device.files() if self._done or isinstance(device, Sysout) else ():
                        file.close()
        except MemoryError:
            raise Abend("S80A", "there is not enough memory. Give a smaller --memory.") from None
        # What is reported must be what happened, so a signal waits for the end of this.
        with undisturbed():
            if self._done and not self._skipped:
                self._dispose()
            if not self._done:
                _miss(self._holdings, self._step, f"ended with code {self._code}")
            self._settled = True

    @property
    def _done(self) -> bool:
        return self._checking or (self._code or DONE) < NOT_DONE

    def _run_program(self) -> int | None:
        try:
            code = self._program.run(self._view)
        except Checked:
            return self._program.failure if self._view.messages.errors else None
        except NotDone:
            return self._program.failure
        except Abend:
            raise
        except Kwic360Error as error:
            self._view.messages.error(str(error))
            return self._program.failure
        return (code or None) if self._checking else code

    def _warn_of_dds(self) -> None:
        """These come after the program has given its code, since such DDs are allowed."""
        warnings = self._allocation.doubts
        if self._done and not self._checking and self._program.message_dd:
            warnings += doubts.unused_outputs(self._allocation, self._program.message_dd)
        if self._done and not self._view.messages.errors:
            warnings += doubts.differences(self._step, self._allocation, self._view.lrecls)
        for warning in warnings:
            self._view.messages.warn(warning)

    def _spare(self) -> None:
        try:
            warnings = [*spares.spare_records(self._allocation, self._view.volume)]
        except Kwic360Error as error:
            self._view.messages.error(str(error))
            self._code = self._program.failure
        else:
            for warning in (*warnings, *spares.spare_files(self._allocation)):
                self._view.messages.warn(warning)

    def _print_messages(self) -> None:
        if self._program.message_dd and not self._printed:
            self._printed = True
            self._view.print_messages()

    def _dispose(self) -> None:
        try:
            self._log = disposition.dispose(self._allocation, self._view.volume, self._label)
        except Abend:
            raise
        except Kwic360Error as error:
            self._view.messages.error(str(error))
            self._code = self._program.failure

    def _end_abnormally(self, abend: Abend) -> None:
        self._abend, self._code = abend, None
        _miss(self._holdings, self._step, "ended abnormally")
        # The disk that caused the abend may fail again; the first fault is the one to report.
        with suppress(Kwic360Error):
            self._view.messages.error(str(abend))
            self._print_messages()
        # After a full disk or a signal, all stays as it was.
        if abend.code not in (DISK_FULL, CANCELLED) and not self._checking:
            with suppress(Kwic360Error):
                self._log = disposition.dispose_after_abend(self._allocation)

    def _result(self, unallocated: list[str]) -> StepResult:
        messages = self._view.messages
        # A check goes on past an error, and meets its cause again. A run explains each step.
        causes = self._job.causes if self._checking else Causes()
        state = "checked" if self._checking else "ended"
        sysouts = ((name, d) for name, d in self._allocation.devices() if isinstance(d, Sysout))
        return attrs.evolve(
            _result(self._step, "jcl error" if unallocated else "abend" if self._abend else state),
            code=self._code,
            abend=self._abend.code if self._abend else None,
            errors=tuple(filter(causes.is_new, (*unallocated, *messages.held_errors))),
            warnings=tuple(messages.held_warnings),
            totals=messages.totals,
            listings={name: sysout.file.path for name, sysout in sysouts if sysout.file},
        )
