"""The keys of INDEX's entries: the fields that carry them, and the order in which they file."""

import re
import unicodedata

from kwic360.pft.modes import upper

KEY_TAGS = ("KEY1", "KEY2", "KEY3", "KEY4")

_SPELLED = {"Æ": "AE", "Œ": "OE", "Þ": "TH", "Ð": "D"} | dict.fromkeys("'’ʼʻʹʺ\xad\u200c\u200d", "")
_NUMBER = re.compile(r"([0-9]+)(\.[0-9]+)?")
_NEGATIVE = re.compile(r"[-−] ?([0-9]+)(\.[0-9]+)?")
_LONGEST_NUMBER = 9999
_COMPLEMENT = str.maketrans("0123456789", "9876543210")


class _Letters(dict[int, str]):
    """Letters and digits stay, and all else divides words."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        kept = character if unicodedata.category(character)[0] in "LMN" else " "
        self[code] = _SPELLED.get(character, kept)
        return self[code]


class _Plain(dict[int, str]):
    """Every script's digits are 0-9, and the optional vowels of Hebrew and Arabic go."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        if character.isdecimal():
            character = str(unicodedata.decimal(character))
        elif 10 <= unicodedata.combining(character) <= 35:
            character = ""
        self[code] = " " if character < " " and character else character
        return self[code]


_LETTERS, _PLAIN = _Letters(), _Plain()


def identity(key: str) -> str:
    """Keys that differ only in case, accents and blanks are one key."""
    if not (key.isascii() and key.isprintable()):
        key = unicodedata.normalize("NFKC", key).translate(_PLAIN)
    return " ".join(upper(key).split())


def filed(key: str, numeric: bool = False) -> str:
    """What sorts word by word. ``key`` is an identity; no other has the same result."""
    return f"{_numbered(key) if numeric else _words(key)}\x01{key}"


def _words(text: str) -> str:
    return " ".join(text.translate(_LETTERS).split())


def _numbered(key: str) -> str:
    if negative := _NEGATIVE.fullmatch(key):
        # The sign files before any digit, and the mark at the end puts -1 after -1.5.
        return f"-{_magnitude(negative).translate(_COMPLEMENT)}~"
    parts: list[str] = []
    at = 0
    for found in _NUMBER.finditer(key):
        parts += _words(key[at : found.start()]), _magnitude(found)
        at = found.end()
    return " ".join(filter(None, [*parts, _words(key[at:])]))


def _magnitude(number: re.Match[str]) -> str:
    whole = number[1].lstrip("0")
    return (
        f"{min(len(whole), _LONGEST_NUMBER):04}{whole}{(number[2] or '').rstrip('0').rstrip('.')}"
    )
