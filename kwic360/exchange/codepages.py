"""Which encoding a file has, where it does not say."""

import re
from collections.abc import Callable, Iterable
from itertools import islice

from kwic360.records import text
from kwic360.system.errors import Kwic360Error

# Windows, DOS and the old Macintosh. The first wins a tie.
_CANDIDATES = ("cp1252", "cp850", "mac-roman")
_SAMPLE = 5000
_HIGH_BYTES = re.compile(rb"[\x80-\xff]+")
_COMMON_LETTERS = "áéíóúñçãõàèêôüöäâ"
_OTHER_LETTERS = "ëîïìòùûåæøßœ"
_SIGNS = "“”‘«»¿¡°ºª©®§£€…·×±µ"
_JOINERS = "’–—\xa0"


def encoding_of(read: Callable[[], Iterable[bytes]], name: str) -> str:
    """A byte-order mark, else UTF-8, else the code page in which the accents make words."""
    encoding = text.encoding_of(read)
    if encoding != "cp1252":
        return encoding
    runs = (
        (chunk[found.start() - 1 : found.start()] or b" ")
        + found[0][:40]
        + (chunk[found.end() : found.end() + 1] or b" ")
        for chunk in read()
        for found in _HIGH_BYTES.finditer(chunk)
    )
    sample = list(islice(runs, _SAMPLE))
    # Western words are mostly plain letters; Russian, Greek or Chinese ones have none.
    if sum(len(run) > 5 for run in sample) > len(sample) / 3:
        raise Kwic360Error(
            f"{name} is neither UTF-8 nor in a Western code page. "
            "Name its encoding, as in --encoding cp1251, or save it as UTF-8."
        )
    return max(_CANDIDATES, key=lambda page: sum(_score(run, page) for run in sample))


def _score(run: bytes, code_page: str) -> int:
    word = run.decode(code_page, "replace")
    return sum(map(_likelihood, word, word[1:], word[2:]))


def _likelihood(before: str, character: str, after: str) -> int:
    letter = character.lower()
    if letter in _COMMON_LETTERS or letter in _OTHER_LETTERS:
        weight = 3 if letter in _COMMON_LETTERS else 2
        if character.isupper():
            return -2 if before.islower() else weight - 1
        if before.isupper() and after.isupper():
            return 0
        return weight if before.isalpha() or after.isalpha() or letter in "àé" else 0
    if character in _JOINERS:
        return 3 if character == "’" and before.isalpha() else 2
    if character in _SIGNS:
        return -2 if before.isalpha() and after.isalpha() else 2
    return -2
