"""Which encoding a file has, where it does not say."""

import re
from collections.abc import Callable, Iterable
from itertools import islice

from kwic360.errors import Kwic360Error
from kwic360.records import text

# Windows, DOS and the old Macintosh. The first wins a tie.
_CANDIDATES = ("cp1252", "cp850", "mac-roman")
_SAMPLE = 5000
_HIGH_BYTES = re.compile(rb"[\x80-\xff]+")
_COMMON_LETTERS = "áéíóúñçãõàèêôüöäâ"
_OTHER_LETTERS = "ëîïìòùûåæøßœšž"
_SIGNS = "“”‘«»¿¡°ºª©®§£€…·×±µ™‰•²³½¼¾"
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
    best = max(_CANDIDATES, key=lambda page: sum(score for _, score in _scored(sample, page)))
    scored = _scored(sample, best)
    odd = [character for character, score in scored if score < 0]
    # Western words are mostly plain letters; Russian, Greek or Chinese ones have none.
    is_other_script = sum(len(run) > 5 for run in sample) > len(sample) / 3
    # One odd sign, however often it comes, is only a habit of the writer's.
    is_garbled = len(sample) > 1 and len(set(odd)) > 1 and len(odd) > len(scored) / 4
    if is_other_script or is_garbled:
        raise Kwic360Error(
            f"{name} is neither UTF-8 nor in a Western code page. Name its encoding, as in "
            "--encoding cp1251 or --encoding cp1250, or save it as UTF-8."
        )
    return best


def _scored(runs: Iterable[bytes], code_page: str) -> list[tuple[str, int]]:
    """Each character that is not ASCII, and how likely it is between its neighbours."""
    words = (run.decode(code_page, "replace") for run in runs)
    return [
        (character, _likelihood(before, character, after, (word[0] + word[-1]).isalpha()))
        for word in words
        for before, character, after in zip(word, word[1:], word[2:], strict=False)
    ]


def _likelihood(before: str, character: str, after: str, in_word: bool) -> int:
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
        return -2 if in_word else 2
    return -2
