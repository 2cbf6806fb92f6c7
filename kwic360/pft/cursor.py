"""A place among a format's tokens, and the words for what should have stood there."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from kwic360.errors import Kwic360Error, nearest_word
from kwic360.pft.lexer import LITERALS, Kind, Token

DEEPEST_NESTING = 100
LARGEST_COUNT = 999_999

_REFUSED = {
    "system": "would run a command",
    "proc": "would change the record",
    "procx": "would change the record",
    "cat": "would read any file",
    "getenv": "would read the environment",
    "putenv": "would change the environment",
    "_1": "would read the terminal",
}
_UNSUPPORTED = {"type", "citype", "datex", "seconds", "newline", "core", "fmt"}
_TYPE_STYLE = re.compile(
    r"[{}]|(?:b|i|ul|up|down|m|q[cjrlk]|tab|box|np|b?pict|link|fonts|cols)(?![a-z])"
    r"|(?:f|fs|cl)(?=[0-9])",
    re.IGNORECASE,
)


class Cursor:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = tokens
        self._at = 0
        self._depth = 0
        # How many modes and assignments have been taken.
        self.settings = 0

    @property
    def next(self) -> Token:
        return self._tokens[self._at]

    def ahead(self, steps: int) -> Token:
        return self._tokens[min(self._at + steps, len(self._tokens) - 1)]

    def take(self) -> Token:
        token = self.next
        self._at += token.kind is not Kind.END
        return token

    def took(self, key: str) -> bool:
        found = self.next.key == key
        self._at += found
        return found

    def skip_commas(self) -> None:
        while self.took(","):
            pass

    def need(self, key: str, expected: str = "") -> None:
        if not self.took(key):
            raise self.unexpected(expected or key)

    def whole(self, expected: str) -> int:
        if self.next.kind is not Kind.NUMBER or not self.next.text.isdigit():
            raise self.unexpected(expected)
        return count_in(self.next, self.take().text)

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise self.next.error(f"a format may nest only {DEEPEST_NESTING} deep. Simplify it.")
        yield
        self._depth -= 1

    def unexpected(self, expected: str, words: Iterable[str] = ()) -> Kwic360Error:
        token = self.next
        if refusal := _refusal(token):
            return token.error(refusal)
        if token.kind is Kind.END:
            return token.error(f"expected {expected}, but the format ends here.")
        found = "this literal" if token.kind in LITERALS else token.text[:30]
        reason = f"expected {expected}, not {found}."
        if token.kind is Kind.CONDITIONAL and expected.startswith("a text"):
            reason += " Here a text takes single quotes."
        elif found in ("‘", "’", "“", "”"):
            reason += " Type a plain quote, which a word processor may have curled."
        elif token.key in ("v", "d", "n"):
            reason += f" A tag follows at once, as in {found}24, or a name, as in {found}{{title}}."
        elif token.kind is Kind.WORD and token.key not in words:
            nearest = nearest_word(token.key, map(str.upper, words))
            reason += f" Did you mean {nearest.lower()}?" if nearest else ""
            if words and self.ahead(1).key != "(":
                reason += f" A field of that name is v{{{found}}}, and a text is '{found}'."
        return token.error(reason)


def count_in(token: Token, digits: str) -> int:
    digits = digits.lstrip("0") or "0"
    if not digits.isdigit() or len(digits) > len(str(LARGEST_COUNT)):
        raise token.error(f"expected a whole number of at most {LARGEST_COUNT:,}.")
    return int(digits)


def _refusal(token: Token) -> str:
    if token.key in _REFUSED:
        return f"{token.key} is refused: it {_REFUSED[token.key]}. Take it out."
    if token.key in _UNSUPPORTED:
        return f"{token.key} is not supported. Take it out."
    if token.key == "!":
        return "! escapes, which drive a printer, are not supported. Take this one out."
    style = _TYPE_STYLE.match(token.source.text, token.offset)
    if token.key and style and style[0] == token.text:
        return f"{token.text} is a type style of WinISIS, which is not supported. Take it out."
    return ""
