"""Errors that name their place, their cause and their mend."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import attrs

_PASSWORD = re.compile(r"(PASSWORD\s*=\s*)(\([^)]*\)?|'[^']*'?|[^,\s]*)", re.IGNORECASE)
_WIDEST_ECHO = 120


def without_passwords(text: str) -> str:
    return _PASSWORD.sub(lambda found: found[1] + "*" * len(found[2]), text)


def printable(text: str) -> str:
    """Text from a user's file, made safe to show on a terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else "?" for c in text)


@attrs.frozen
class Line:
    """A line of a deck or of some other file."""

    file: str
    number: int
    text: str = ""

    def at(self, column: int = 0) -> "Place":
        return Place(self, column)


@attrs.frozen
class Place:
    """A line and a 1-based column; column 0 is the whole line."""

    line: Line
    column: int = 0

    def explain(self, reason: str) -> str:
        message = [f"{self.line.file}:{self.line.number}: {reason}"]
        if self.line.text:
            start = max(0, self.column - _WIDEST_ECHO)
            echo = without_passwords(self.line.text)[start : start + _WIDEST_ECHO + 10]
            message.append("  " + echo.rstrip(" "))
            if self.column:
                message.append(" " * (self.column - start + 1) + "^")
        return "\n".join(printable(without_passwords(line)) for line in message)


class Kwic360Error(Exception):
    """Something that the user can mend. Its text is the whole message."""

    def __init__(self, reason: str, place: Place | None = None) -> None:
        super().__init__(place.explain(reason) if place else reason)
        self.reason = reason
        self.place = place


class Abend(Kwic360Error):
    """The system, not the program, ends the step: a full disk, say, or a damaged data set."""

    def __init__(self, code: str, reason: str, place: Place | None = None) -> None:
        super().__init__(reason, place)
        self.code = code


class Checked(Exception):
    """Under ``--check``: the rest of this step cannot be known without running the job."""


@contextmanager
def at_place(place: Place) -> Iterator[None]:
    """Give a place to an error from code that knows of none."""
    try:
        yield
    except Kwic360Error as error:
        raise Kwic360Error(error.reason, error.place or place) from None


def require_file(path: Path, mend: str, or_pipe: bool = False) -> None:
    """A pipe will do only for what is read once."""
    if not path.exists():
        raise Kwic360Error(f"there is no file {path}. {mend}")
    if path.is_dir():
        raise Kwic360Error(f"{path} is a folder. {mend}")
    if not (or_pipe or path.is_file()):
        raise Kwic360Error(f"{path} is a pipe or a device. Save it as a file first.")


def nearest_word(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    from difflib import get_close_matches

    return next(iter(get_close_matches(word[:60].upper(), sorted(known), 1, cutoff)), None)


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A sentence that offers the nearest right word, to follow the one that names the fault."""
    nearest = nearest_word(word, known)
    return f" Did you mean {nearest}?" if nearest else f" {otherwise}".rstrip()


def count_of(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
