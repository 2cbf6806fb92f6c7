"""A command's own folder, in which it runs a job. Nothing in it outlasts the command."""

import datetime
from collections.abc import Mapping
from pathlib import Path

from kwic360.runner.deck import Deck
from kwic360.runner.execution import DISK_FULL, Watcher
from kwic360.runner.results import Result
from kwic360.runner.submission import Settings, run_deck


def submit(
    name: str,
    jcl: str,
    folder: Path,
    files: Mapping[str, Path | str],
    *,
    memory: int,
    date: datetime.date | None = None,
    watcher: Watcher | None = None,
    home: Path | None = None,
    spool: str = "spool",
) -> Result:
    """``files`` lie in the folder, and the job knows each by a symbol, as ``PATH='&DECK'``."""
    settings = Settings(
        home=home or folder / "home",
        spool=folder / spool,
        date=date or datetime.date.today(),
        symbols={symbol: str(path) for symbol, path in files.items()},
        allow=[folder],
        memory=memory,
    )
    return run_deck(Deck(name, jcl.encode()), settings, watcher or Watcher())


def advice(result: Result, folder: Path) -> str:
    """What to add to the news that a job failed."""
    if any(step.abend == DISK_FULL for step in result.steps):
        return f" Work files go in {folder.parent}; set TMPDIR to use another disk."
    return ""
