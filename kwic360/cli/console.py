"""What the terminal shows of a job: a line a step, the errors, and where the listings are."""

import sys
from collections.abc import Sequence
from contextlib import suppress

from kwic360.errors import count_of
from kwic360.runner.execution import Watcher
from kwic360.runner.results import JobResult, StepResult
from kwic360.storage.volume import Volume
from kwic360.system.messages import MOST_HELD

_MOST_WARNINGS = 10
_OUTCOMES = ("added", "changed", "unchanged", "withdrawn")


def show_messages(errors: Sequence[str], warnings: Sequence[str], rest: str) -> None:
    """Every error, and the first warnings. ``rest`` says where the others are."""
    lines = [*errors, *(f"Warning: {warning}" for warning in warnings[:_MOST_WARNINGS])]
    if len(errors) >= MOST_HELD or len(warnings) >= MOST_HELD:
        lines.append(f"There are more messages. {rest}")
    elif more := len(warnings[_MOST_WARNINGS:]):
        lines.append(f"... and {count_of(more, 'more warning')}. {rest}")
    for line in lines:
        # A job must not stop half way because no one is reading.
        with suppress(OSError):
            print(line, file=sys.stderr)


class Console(Watcher):
    def __init__(self, checking: bool, errors_only: bool) -> None:
        self._checking = checking
        self._errors_only = errors_only

    def _rest(self, where: str) -> str:
        return "--json has them." if self._checking else f"{where} has them all."

    def job_started(self, name: str, steps: int, warnings: tuple[str, ...]) -> None:
        show_messages((), warnings, self._rest("The job log"))
        if steps:
            self._say(f"Job {name}")

    def waiting(self, name: str) -> None:
        show_messages([f"Waiting for {name}, which another job is using."], (), "")

    def step_ended(self, step: StepResult) -> None:
        outcome = step.state if step.code is None else f"code {step.code}"
        outcome = {"jcl error": "JCL error", "abend": f"abend {step.abend}"}.get(
            step.state, outcome
        )
        self._say(f"  {step.number:02} {step.name:17} {step.program:8}  {outcome}")
        # A merge whose listing is thrown away is a means to something else.
        for noun in ("DOCUMENTS", "RECORDS") if step.listings else ():
            if f"{noun} ADDED" in step.totals:
                counts = (f"{step.totals.get(f'{noun} {w.upper()}', 0):,} {w}" for w in _OUTCOMES)
                self._say(f"     {noun.title()}: {', '.join(counts)}")
        show_messages(step.errors, step.warnings, self._rest("The step's listing"))

    def catalog_changed(self, before: Volume, after: Volume) -> None:
        old, new = {**before.groups, **before.data_sets}, {**after.groups, **after.data_sets}
        written = [name for name in after.data_sets if name in old and old[name] != new[name]]
        for what, names in (
            ("Cataloged", new.keys() - old.keys()),
            ("Rewritten", written),
            ("Deleted", old.keys() - new.keys()),
        ):
            if names:
                self._say(f"{what}: {' '.join(sorted(names))}")
        if before == after:
            self._say("No cataloged data set was changed.")

    def job_ended(self, job: JobResult) -> None:
        show_messages(job.errors, (), "")
        if self._checking:
            found = len(job.errors) + sum(len(step.errors) for step in job.steps)
            self._say(f"Checked {job.name}: {count_of(found, 'error')}. Nothing was run.")
        elif not job.steps:
            log = f" The job log is in {job.spool}" if job.spool else ""
            self._say(f"Job {job.name} was not run: {count_of(len(job.errors), 'error')}.{log}")
        else:
            self._say(f"The listings and the job log are in {job.spool}")

    def _say(self, line: str) -> None:
        if not self._errors_only:
            with suppress(OSError):
                print(line, flush=True)
