"""Options that several commands share."""

import argparse
import datetime
import re
from collections.abc import Callable
from pathlib import Path

from kwic360.storage.places import default_home
from kwic360.system.sorting import DEFAULT_MEMORY

_UNITS = {"": 1, "K": 1 << 10, "M": 1 << 20, "G": 1 << 30}
_LEAST_MEMORY, _MOST_MEMORY = 1 << 10, 1 << 40


def add_home(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--home",
        type=Path,
        default=default_home(),
        metavar="DIR",
        help="the folder of the catalog and its data sets (default: $KWIC360_HOME or ./datasets)",
    )


def add_memory(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--memory",
        type=_size,
        default=DEFAULT_MEMORY,
        metavar="SIZE",
        help=f"what a sort may hold before it uses work files (default: {DEFAULT_MEMORY >> 20}M)",
    )


def add_date(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--date",
        type=_date,
        metavar="YYYY-MM-DD",
        help="the date in page headings and index records (default: today)",
    )


def number(low: int, high: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (re.fullmatch("[0-9]{1,19}", text) and low <= int(text) <= high):
            raise argparse.ArgumentTypeError(f"{text} is not a number from {low} to {high:,}")
        return int(text)

    return read


def _size(text: str) -> int:
    found = re.fullmatch(r"([0-9]{1,15})([KMG]?)(?:I?B)?", text.strip().upper())
    size = int(found[1]) * _UNITS[found[2]] if found else 0
    if not _LEAST_MEMORY <= size <= _MOST_MEMORY:
        raise argparse.ArgumentTypeError(
            f"{text} is not a whole number and a unit from 1K to 1024G, such as 256M"
        )
    return size


def _date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text} is not a date such as 1972-03-31") from None
