"""What a submitted deck gives back."""

from collections.abc import Mapping
from pathlib import Path

import attrs

FAILED = 16
_HIGHEST_SUCCESS = 4


@attrs.frozen(kw_only=True)
class StepResult:
    """One step. ``state`` is "ended", "skipped", "abend", "jcl error", "not run" or "checked".

    ``code`` is its condition code, if it ended; ``abend`` is the system's code, such as "SB37".
    ``listings`` has the file of each SYSOUT, by ddname.
    """

    number: int
    name: str
    program: str
    state: str
    code: int | None = None
    abend: str | None = None
    errors: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    totals: Mapping[str, int] = attrs.Factory(dict)
    listings: Mapping[str, Path] = attrs.Factory(dict)

    def listing(self, ddname: str = "SYSPRINT") -> str:
        """The text of one SYSOUT, with a form feed between pages."""
        if ddname not in self.listings:
            raise KeyError(f"the step has no listing {ddname}; it has {list(self.listings)}")
        return self.listings[ddname].read_bytes().decode()


@attrs.frozen(kw_only=True)
class JobResult:
    """One job. ``errors`` and ``warnings`` are those that belong to no step, such as its JCL's."""

    name: str
    spool: Path | None = None
    steps: tuple[StepResult, ...] = ()
    errors: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def exit_status(self) -> int:
        """0 if no code is above 4; else the highest code; 16 for a JCL error or an abend."""
        if self.errors or any(step.state in ("abend", "jcl error") for step in self.steps):
            return FAILED
        highest = max((step.code or 0 for step in self.steps), default=0)
        return highest if highest > _HIGHEST_SUCCESS else 0


@attrs.frozen
class Result:
    """A deck. If its JCL has an error nothing runs, and its first job has all the errors."""

    jobs: tuple[JobResult, ...]

    @property
    def exit_status(self) -> int:
        return max(job.exit_status for job in self.jobs)

    @property
    def steps(self) -> tuple[StepResult, ...]:
        """The steps of all the jobs, in order."""
        return tuple(step for job in self.jobs for step in job.steps)

    @property
    def errors(self) -> tuple[str, ...]:
        """Every error, of the steps and then of the jobs."""
        errors = [*(step.errors for step in self.steps), *(job.errors for job in self.jobs)]
        return tuple(text for several in errors for text in several)
