"""Code page 037: its bytes as text, as capitals, and in filing order.

The code page holds exactly the 256 characters of Latin-1, so each conversion is a table for
``bytes.translate``.
"""

import unicodedata
from collections.abc import Callable

CHARACTERS = bytes(range(256)).decode("cp037")
BLANK = 0x40
SPACE = bytes([BLANK])
NO_BREAK_SPACE = 0x41


def encode(text: str) -> bytes:
    return text.encode("cp037")


def decode(data: bytes) -> str:
    return data.decode("cp037")


def table(change: Callable[[str], str]) -> bytes:
    """The translation table that applies ``change`` to each character."""
    return encode("".join(map(change, CHARACTERS)))


def is_control(character: str) -> bool:
    return unicodedata.category(character) == "Cc"


def _capital(character: str) -> str:
    capital = character.replace("ÿ", "y").upper()
    # The capitals of ß and µ are not in the code page.
    return capital if len(capital) == 1 and capital in CHARACTERS else character


def _plain_capital(character: str) -> str:
    capital = _capital(character)
    if capital == "Ñ":
        return capital
    return unicodedata.normalize("NFD", capital.replace("Ø", "O"))[0]


def _filing_order() -> bytes:
    order = list(CHARACTERS.replace("Ñ", "").replace("N", "NÑ"))
    return bytes(order.index(_plain_capital(character)) for character in CHARACTERS)


FROM_LATIN1 = encode(bytes(range(256)).decode("latin-1"))
TO_LATIN1 = CHARACTERS.encode("latin-1")

# A line printer leaves a blank where its chain has no character.
TO_PRINT = table(lambda c: " " if is_control(c) else c).translate(TO_LATIN1)

# Text pasted from a web page has no-break spaces, which nobody can tell from blanks.
PLAIN_BLANKS = bytes.maketrans(bytes([NO_BREAK_SPACE]), SPACE)

CAPITALS = table(_capital)
PLAIN_CAPITALS = table(_plain_capital)

# Weights, not characters: one for a letter in either case and with any accent, Ñ after N.
FILING = _filing_order()

LETTERS = encode("".join(c for c in CHARACTERS if c.isalpha() and c not in "ªº"))
DIGITS = encode("0123456789")
CONTROLS = encode("".join(filter(is_control, CHARACTERS)))


def starts_with_a_card(data: bytes) -> bool:
    """Whether a file is of raw records: it has a card's blanks, and the 01 of its number."""
    return SPACE * 4 in data[:80] and encode("01") in data[:80]


def shown(data: bytes) -> str:
    """Bytes as they should appear in a message: one line, with no padding."""
    return data.translate(TO_PRINT).decode("latin-1").rstrip(" ")
