"""IBM's KWIC/360 bibliographic indexing system, as it ran in Santiago in 1972.

The names in ``__all__`` are the whole library. Every module below this one is internal, and may
change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kwic360.errors import Kwic360Error
    from kwic360.records.typed import Card, KwicRecord, KwocRecord, Statistic, StopWords, Term
    from kwic360.runner.results import JobResult, Result, StepResult
    from kwic360.runner.submission import submit

__version__ = "0.1.0"

__all__ = [
    "Card",
    "JobResult",
    "Kwic360Error",
    "KwicRecord",
    "KwocRecord",
    "Result",
    "Statistic",
    "StepResult",
    "StopWords",
    "Term",
    "submit",
]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that each command starts with only what it needs.
    if name in __all__:
        for home in ("errors", "records.typed", "runner.results", "runner.submission"):
            if found := getattr(import_module(f"kwic360.{home}"), name, None):
                return found
    raise AttributeError(f"module 'kwic360' has no attribute {name!r}")
