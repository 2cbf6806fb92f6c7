"""The job of ``index`` is run: whole, or with a second core as two halves side by side."""

import datetime
import pickle
from collections.abc import Callable, Collection, Mapping
from contextlib import closing
from functools import partial
from pathlib import Path

import attrs

from kwic360.jobs import forking, workroom
from kwic360.runner.execution import Watcher
from kwic360.runner.results import Result

# These come from the KWOC file, which is half of the work.
_OF_KWOC = ("kwoc", "frequencies")


@attrs.frozen
class Running:
    """``files`` lie in the folder, and the jobs know each by a symbol."""

    folder: Path
    files: Mapping[str, Path | str]
    memory: int
    date: datetime.date | None
    watcher: Watcher
    spool: str = "spool"

    def job(self, jcl: str) -> Result:
        return workroom.submit(
            "the index job",
            jcl,
            self.folder,
            self.files,
            memory=self.memory,
            date=self.date,
            watcher=self.watcher,
            spool=self.spool,
        )

    def listings(self, names: Collection[str], job_for: Callable[[Collection[str]], str]) -> Result:
        ours = [name for name in names if name in _OF_KWOC]
        others = [name for name in names if name not in _OF_KWOC]
        if not (ours and others and forking.processes() > 1):
            return self.job(job_for(names))
        # The eighth that is left over is for the second process itself.
        here = attrs.evolve(self, memory=self.memory * 7 // 16)
        there = attrs.evolve(here, watcher=Watcher(), spool="spool2")
        halves = [partial(here.job, job_for(ours)), partial(there.job, job_for(others))]
        ahead = forking.done_ahead(halves, lambda half: pickle.dumps(half()), 2, in_hand=1)
        with closing(ahead):
            results: list[Result] = [pickle.loads(done) if done else half() for half, done in ahead]
        return Result(tuple(job for result in reversed(results) for job in result.jobs))
