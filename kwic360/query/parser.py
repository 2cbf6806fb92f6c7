"""The text of a search, read by recursive descent.

search    = product { (OR | EOR) product }
product   = operand { AND [NOT] operand }
operand   = "(" search ")" | ["."] words | ["."] ANY words
          | [TEXT] field relation words | TEXT field (PRESENT | ABSENT)
words     = quoted text | the words up to an operator or a sign
"""

import re

from kwic360.errors import did_you_mean
from kwic360.query import folding
from kwic360.query.language import (
    CLASSES,
    NAMED_CLASSES,
    REFERENCE,
    RELATIONS,
    TRUNCATION,
    YEAR,
    Comparison,
    Criterion,
    Descriptor,
    Group,
    Groups,
    Operator,
    Phrase,
    Presence,
    Search,
    Term,
)
from kwic360.records import ebcdic
from kwic360.records.layouts import CARD

DEEPEST_NESTING = 50
LONGEST_SEARCH = 20_000

_SIGNS = (*RELATIONS, "(", ")", ":", '"')
_RESERVED = {"AND", "OR", "EOR", "NOT", "", *_SIGNS}
_TOKEN = re.compile(rf" *({'|'.join(map(re.escape, _SIGNS))}|[^ {re.escape(''.join(_SIGNS))}]*)")
_QUOTED = {
    '"': re.compile(r'"((?:[^"]|"")*+)"(\$?)'),
    # An apostrophe inside a word, as in D'IVOIRE, does not close the quotes.
    "'": re.compile(r"'((?:[^']|''|'(?=\w))*+)'(\$?)"),
}
_NAMED_FIELDS = [*NAMED_CLASSES, REFERENCE, YEAR]
_OPERAND = "a descriptor, ANY, TEXT or ("
_ONLY_AND_NOT = "NOT may only follow AND, as in WATER AND NOT CHILE."


class WrongSearch(Exception):
    """``offset`` is where the caret goes, from 0."""

    def __init__(self, offset: int, reason: str) -> None:
        super().__init__(reason)
        self.offset = offset
        self.reason = reason


def parse(text: str, groups: Groups) -> Search:
    if len(text) > LONGEST_SEARCH:
        raise WrongSearch(
            LONGEST_SEARCH,
            f"the search is over the limit of {LONGEST_SEARCH:,} characters. "
            "Divide it, or make a long list of descriptors an ANY group.",
        )
    return _Parser(folding.as_read(text).rstrip(" "), groups).whole()


class _Parser:
    """``_token`` is the next word or sign, in capitals, and is empty at the end of the text."""

    def __init__(self, text: str, groups: Groups) -> None:
        self._text = text
        self._groups = groups
        self._postfix: list[Criterion | Operator] = []
        self._move_to(0)

    def whole(self) -> Search:
        self._search(0)
        if self._token:
            raise self._unexpected("AND, OR, EOR or the end of the search", self._after_operand())
        return Search(tuple(self._postfix))

    def _search(self, depth: int) -> None:
        self._product(depth)
        while self._token in ("OR", "EOR"):
            operator = Operator(self._take())
            self._product(depth)
            self._postfix.append(operator)

    def _product(self, depth: int) -> None:
        self._operand(depth)
        while self._took("AND"):
            operator = Operator.AND_NOT if self._took("NOT") else Operator.AND
            self._operand(depth)
            self._postfix.append(operator)

    def _operand(self, depth: int) -> None:
        if self._token != "(":
            self._postfix.append(self._criterion())
            return
        opening = self._start
        if depth == DEEPEST_NESTING:
            reason = f"parentheses are nested past the limit of {DEEPEST_NESTING}. Remove some."
            raise WrongSearch(opening, reason)
        self._take()
        self._search(depth + 1)
        if not self._token:
            raise WrongSearch(opening, "expected a ) to close this (. Add one, or remove the (.")
        if not self._took(")"):
            raise self._unexpected("AND, OR, EOR or )", self._after_operand())

    def _criterion(self) -> Criterion:
        if self._token.startswith("."):
            self._move_to(self._start + 1)
            if self._token in ("TEXT", "("):
                raise self._unexpected("a descriptor or ANY", "Put a dot before each descriptor.")
            return self._descriptor_or_group("a descriptor or ANY", main_theme=True)
        if self._took("TEXT"):
            return self._of_field("If TEXT starts a descriptor, put the descriptor in quotes.")
        plain = self._token not in _RESERVED and not self._token.startswith("'")
        if plain and self._token_at(self._end)[1] in RELATIONS:
            return self._of_field("If this is a descriptor, put it in quotes.")
        return self._descriptor_or_group(_OPERAND, main_theme=False)

    def _descriptor_or_group(self, expected: str, main_theme: bool) -> Criterion:
        if self._took("ANY"):
            return self._group(main_theme)
        start, quoted = self._start, self._token[:1] in _QUOTED
        written = self._words(expected)
        if not quoted and TRUNCATION in written[:-1]:
            raise WrongSearch(
                start + written.index(TRUNCATION),
                "expected $ only at the end of a descriptor. Add AND or OR after it; "
                "or, if it is part of the descriptor, put the descriptor in quotes.",
            )
        term = Term.of_descriptor(written)
        if not term.text:
            raise WrongSearch(start, "expected a descriptor, or the start of one, as in POBLA$.")
        return Descriptor(term, main_theme)

    def _group(self, main_theme: bool) -> Group:
        start = self._start
        name = folding.folded(ebcdic.encode(self._words("the name of a group")))
        if name not in self._groups:
            if self._token in ("(", ":"):
                raise self._unexpected("AND, OR or EOR", self._after_operand())
            mend = "Define it in ANYFILE; or, if ANY starts a descriptor, put that in quotes."
            if not self._groups:
                mend = "Give an ANYFILE that defines it: a DD in JCL, or the option --anyfile."
            reason = f"expected the name of a group, but there is no group {_brief(name)}."
            raise WrongSearch(start, reason + did_you_mean(name, self._groups, mend))
        members = tuple(Descriptor(term, main_theme) for term in self._groups[name])
        return Group(name, members, main_theme)

    def _of_field(self, otherwise: str) -> Criterion:
        if self._token not in (*CLASSES, REFERENCE, YEAR):
            expected = f"{', '.join(_NAMED_FIELDS)} or a class from 0 to 9"
            raise self._unexpected(expected, did_you_mean(self._token, _NAMED_FIELDS, otherwise))
        field = self._take()
        if self._token in ("PRESENT", "ABSENT"):
            return Presence(field, self._take() == "PRESENT")
        if field in CLASSES:
            if not self._took("="):
                mend = "Only REFERENCE and YEAR are compared; to leave words out, use AND NOT."
                raise self._unexpected("=, PRESENT or ABSENT", mend * (self._token in RELATIONS))
            return self._phrase(field)
        if self._token not in RELATIONS:
            raise self._unexpected("=, <, >, <=, >=, <>, PRESENT or ABSENT")
        return self._comparison(field, self._take())

    def _phrase(self, field: str) -> Phrase:
        start = self._start
        *stems, rest = self._words("the words to look for").split(TRUNCATION)
        words: list[Term] = []
        for stem in stems:
            words += map(Term, folding.words(ebcdic.encode(stem)))
            # After a blank or a sign it is only one more sign, as in "A $5 BILL".
            if folding.words(ebcdic.encode(stem[-1:])):
                words[-1] = Term(words[-1].text, truncated=True)
        words += map(Term, folding.words(ebcdic.encode(rest)))
        if not words:
            raise WrongSearch(start, "expected a word of letters or digits. Signs are ignored.")
        return Phrase(field, tuple(words))

    def _comparison(self, field: str, relation: str) -> Comparison:
        start = self._start
        value = folding.folded(ebcdic.encode(self._words(f"a {field.lower()}")))
        span = f"For a range, join {field} >= and {field} <= with AND."
        if field == YEAR and not re.fullmatch("[0-9]{4}", value):
            reason = f"expected a year of four digits, but found {_brief(value) or 'none'}. {span}"
            raise WrongSearch(start, reason)
        if not 0 < len(value) <= CARD.reference.length or value.endswith(TRUNCATION):
            reason = f"expected a whole reference, of 1 to {CARD.reference.length} characters."
            raise WrongSearch(start, f"{reason} {span}")
        return Comparison(field, relation, value)

    def _words(self, expected: str) -> str:
        start = end = self._start
        if (quote := self._token[:1]) in _QUOTED:
            if not (found := _QUOTED[quote].match(self._text, start)):
                raise WrongSearch(start, f"expected a {quote} to close this one. Add it.")
            self._move_to(found.end())
            return found[1].replace(quote * 2, quote) + found[2]
        while self._token not in _RESERVED:
            end = self._end
            self._take()
        if start == end:
            mend = "If it is to be looked for, put it in quotes." if self._token.isalpha() else ""
            raise self._unexpected(expected, _ONLY_AND_NOT if self._token == "NOT" else mend)
        return self._text[start:end]

    def _after_operand(self) -> str:
        """The likely mend for what stands where an operator should."""
        if self._token == "NOT":
            return _ONLY_AND_NOT
        if self._token == ")":
            return "No ( is open: remove it, or add one."
        if self._token == ":":
            return (
                "Put a term with a colon in quotes. A field takes =, "
                "and in SYSIN the name of a search starts in column 1."
            )
        if self._token in (*RELATIONS, "("):
            return "Add the operator that is missing; or put the whole term in quotes."
        return "Add the operator that is missing."

    def _unexpected(self, expected: str, mend: str = "") -> WrongSearch:
        found = f"found {_brief(self._token)}" if self._token else "the search ends"
        return WrongSearch(self._start, f"expected {expected}, but {found}. {mend.strip()}".strip())

    def _token_at(self, offset: int) -> re.Match[str]:
        found = _TOKEN.match(self._text, offset)
        assert found, "a token may be empty"
        return found

    def _move_to(self, offset: int) -> None:
        found = self._token_at(offset)
        self._token = found[1].upper()
        self._start, self._end = found.span(1)

    def _take(self) -> str:
        token = self._token
        self._move_to(self._end)
        return token

    def _took(self, token: str) -> bool:
        return self._token == token and bool(self._take())


def _brief(text: str, most: int = 30) -> str:
    return text if len(text) <= most else f"{text[:most]}..."
