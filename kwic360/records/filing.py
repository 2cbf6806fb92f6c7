"""Capitals and filing order for text in any script. ``ebcdic.FILING`` is that of the cards."""

import re
import unicodedata

_ACCENT = re.compile("[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\ufe20-\ufe2f]")
_STROKED = re.compile("LATIN CAPITAL LETTER ([A-Z]) WITH (?!SMALL)")
# Letters in their own right, though Unicode can take them apart; and the sign for micro.
_KEPT = {"Й": "Й", "Ї": "Ї", "Ў": "Ў", "Ѓ": "Ѓ", "Ќ": "Ќ", "µ": "µ"}
_SPELLED = {"Æ": "AE", "Œ": "OE", "Þ": "TH", "Ð": "D"} | dict.fromkeys("'’ʼʻʹʺ\xad\u200c\u200d", "")
# As on the cards, Ñ is a letter of its own, between N and O.
_SPELLED["Ñ"] = "N\U0010ffff"
_NUMBER = re.compile(r"([0-9]+)(\.[0-9]+)?")
_NEGATIVE = re.compile(r"[-−] ?([0-9]+)(\.[0-9]+)?")
_LONGEST_NUMBER = 9999
_COMPLEMENT = str.maketrans("0123456789", "9876543210")


class _Capitals(dict[int, str]):
    def __missing__(self, code: int) -> str:
        capital = _KEPT.get(chr(code)) or _KEPT.get(chr(code).upper())
        if not capital:
            bare = _ACCENT.sub("", unicodedata.normalize("NFD", chr(code))).upper()
            stroked = len(bare) == 1 and _STROKED.match(unicodedata.name(bare, ""))
            capital = stroked[1] if stroked else unicodedata.normalize("NFC", bare)
        self[code] = capital if chr(code).isalpha() or not capital else chr(code)
        return self[code]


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


_CAPITALS, _LETTERS, _PLAIN = _Capitals(), _Letters(), _Plain()


def upper(text: str) -> str:
    """Capitals without accents, in any script."""
    if text.isascii():
        return text.upper()
    return unicodedata.normalize("NFC", text).translate(_CAPITALS)


def identity(key: str) -> str:
    """Keys that differ only in case, accents and blanks are one key. Peña is not Pena."""
    if key.isascii() and key.isprintable():
        return " ".join(key.upper().split())
    key = unicodedata.normalize("NFKC", key).translate(_PLAIN).replace("ñ", "Ñ")
    return " ".join("Ñ".join(map(upper, key.split("Ñ"))).split())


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
