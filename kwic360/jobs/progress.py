"""Progress on a terminal. Elsewhere nothing is shown, and tqdm is not even loaded."""

import sys
import threading
from typing import TYPE_CHECKING, Any

from kwic360.runner.execution import Watcher
from kwic360.runner.results import StepResult

if TYPE_CHECKING:
    from tqdm import tqdm


class Progress(Watcher):
    def __init__(self) -> None:
        self._bar: tqdm[Any] | None = None

    def start(self, doing: str, unit: str, total: int | None = None) -> None:
        self.close()
        if sys.stderr.isatty():
            from tqdm import tqdm

            # Its watchdog is a thread, beside which no process may be forked.
            tqdm.monitor_interval = 0
            # Its own lock is shared with forks, and one that is killed might die holding it.
            tqdm.set_lock(threading.RLock())
            self._bar = tqdm(desc=doing, unit=f" {unit}", total=total, leave=False)

    def advance(self, count: int = 1) -> None:
        if self._bar is not None:
            self._bar.update(count)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
        self._bar = None

    def job_started(self, name: str, steps: int, warnings: tuple[str, ...]) -> None:
        self.start("Indexing", "steps", steps)

    def step_ended(self, step: StepResult) -> None:
        self.advance()
