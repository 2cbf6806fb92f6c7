"""The text of a search, read by recursive descent.

search    = product { (OR | EOR) product }
product   = operand { AND [NOT] operand }
operand   = "(" search ")" | ["."] words | ["."] ANY words
          | [TEXT] field relation words | TEXT field (PRESENT | ABSENT)
field     = a class or its name | YEAR | REFERENCE | a tagged field, by its tag or its name
words     = quoted text | the words up to an operator or a sign
"""

import re
from bisect import bisect_right
from typing import TYPE_CHECKING

from kwic360.errors import did_you_mean
from kwic360.query import folding
from kwic360.query.comparison import RELATIONS, number_of
from kwic360.query.fields import NO_FIELDS, Fields
from kwic360.query.language import (
    CARD_FIELDS,
    CLASSES,
    NAMED_CLASSES,
    REFERENCE,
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

if TYPE_CHECKING:
    from kwic360.library.thesaurus import Thesaurus
    from kwic360.query.widening import Widener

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
_MOST_WORDS_IN_A_NAME = 6
_OPERAND = "a descriptor, ANY, TEXT or ("
_ONLY_AND_NOT = "NOT may only follow AND, as in WATER AND NOT CHILE."


class WrongSearch(Exception):
    """``offset`` is where the caret goes in the text that was given, from 0."""

    def __init__(self, offset: int, reason: str) -> None:
        super().__init__(reason)
        self.offset = offset
        self.reason = reason


def parse(
    text: str,
    groups: Groups | None,
    fields: Fields = NO_FIELDS,
    thesaurus: "Thesaurus | None" = None,
) -> Search:
    """The text may be in any script. With ``groups`` None, ANY may name any, and finds nothing."""
    widener = None
    if thesaurus:
        from kwic360.query.widening import Widener

        widener = Widener(thesaurus, text)
    try:
        return _Parser(folding.printed(folding.spelt(text)), groups, fields, widener).whole()
    except WrongSearch as wrong:
        # The caret goes under what was typed, and not under its spelling.
        ends = range(1, len(text.rstrip()) + 1)
        offset = bisect_right(ends, wrong.offset, key=lambda end: len(folding.spelt(text[:end])))
        raise WrongSearch(offset, wrong.reason) from None


class _Parser:
    """``_token`` is the next word or sign, in capitals, and is empty at the end of the text."""

    def __init__(
        self, text: str, groups: Groups | None, fields: Fields, widener: "Widener | None"
    ) -> None:
        self._text = text
        self._groups = groups
        self._fields = fields
        self._widener = widener
        self._postfix: list[Criterion | Operator] = []
        self._move_to(0)

    def whole(self) -> Search:
        if len(self._text) > LONGEST_SEARCH:
            raise WrongSearch(
                LONGEST_SEARCH,
                f"the search is over the limit of {LONGEST_SEARCH:,} characters. "
                "Divide it, or make a long list of descriptors an ANY group.",
            )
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
            name = self._name_before(*RELATIONS, "PRESENT", "ABSENT") or self._token
            return self._of_field(
                name, "If TEXT starts a descriptor, put the descriptor in quotes."
            )
        if not self._token.startswith("'") and (name := self._name_before(*RELATIONS)):
            return self._of_field(name, "If this is a descriptor, put it in quotes.")
        return self._descriptor_or_group(_OPERAND, main_theme=False)

    def _name_before(self, *signs: str) -> str:
        """The word before one of these signs; or several words, if a field has that name."""
        words: list[str] = []
        token, end = self._token, self._end
        while token not in _RESERVED and len(words) < _MOST_WORDS_IN_A_NAME:
            words.append(token)
            found = self._token_at(end)
            token, end = found[1].upper(), found.end()
            if token in signs:
                name = " ".join(words)
                return name if len(words) == 1 or self._fields.has(name) else ""
        return ""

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
        descriptor = Descriptor(term, main_theme)
        return self._widener.widened(descriptor) if self._widener else descriptor

    def _group(self, main_theme: bool) -> Group:
        start = self._start
        name = folding.folded(ebcdic.encode(self._words("the name of a group")))
        widener = self._widener
        if self._groups is None:
            return Group(name, (), main_theme)
        if name not in self._groups:
            if widener and (family := widener.family(name, main_theme)):
                return Group(name, family, main_theme)
            if self._token in ("(", ":"):
                raise self._unexpected("AND, OR or EOR", self._after_operand())
            mend = "Define it in ANYFILE; or, if ANY starts a descriptor, put that in quotes."
            if widener:
                near = "".join(f" Its nearest is {term}." for term in widener.nearest(name))
                mend = f"Nor has the thesaurus that term.{near}"
            elif not self._groups:
                mend = "Give an ANYFILE that defines it: a DD in JCL, or the option --anyfile."
            reason = f"expected the name of a group, but there is no group {_brief(name)}."
            raise WrongSearch(start, reason + did_you_mean(name, self._groups, mend))
        members = tuple(Descriptor(term, main_theme) for term in self._groups[name])
        return Group(name, widener.with_synonyms(members) if widener else members, main_theme)

    def _of_field(self, field: str, otherwise: str) -> Criterion:
        if field not in CARD_FIELDS and (field in _RESERVED or not self._fields.has(field)):
            expected = f"{', '.join(_NAMED_FIELDS)}{self._fields.description}"
            known = [*_NAMED_FIELDS, *self._fields.names()]
            raise self._unexpected(expected, did_you_mean(field, known, otherwise))
        for _ in field.split():
            self._take()
        if self._token in ("PRESENT", "ABSENT"):
            return Presence(field, self._take() == "PRESENT")
        if self._token not in RELATIONS:
            raise self._unexpected("=, <, >, <=, >=, <>, PRESENT or ABSENT")
        if field not in (YEAR, REFERENCE) and self._took("="):
            return self._phrase(field)
        return self._comparison(field, self._take())

    def _phrase(self, field: str) -> Phrase:
        start, written = self._start, self._words("the words to look for")
        *stems, rest = written.split(TRUNCATION)
        words: list[Term] = []
        for stem in stems:
            words += map(Term, folding.words(ebcdic.encode(stem)))
            # After a blank or a sign it is only one more sign, as in "A $5 BILL".
            if folding.words(ebcdic.encode(stem[-1:])):
                words[-1] = Term(words[-1].text, truncated=True)
        words += map(Term, folding.words(ebcdic.encode(rest)))
        if not words:
            raise WrongSearch(start, "expected a word of letters or digits. Signs are ignored.")
        is_number = field not in CLASSES and number_of(written) is not None
        return Phrase(field, tuple(words), written.strip() * is_number)

    def _comparison(self, field: str, relation: str) -> Comparison:
        start, what = self._start, field.lower() if field in (YEAR, REFERENCE) else "value"
        value = folding.folded(ebcdic.encode(self._words(f"a {what}")))
        span = f"For a range, join {field} >= and {field} <= with AND."
        if field == YEAR and not re.fullmatch("[0-9]{4}", value):
            reason = f"expected a year of four digits, but found {_brief(value) or 'none'}. {span}"
            raise WrongSearch(start, reason)
        if field != REFERENCE and (not value or value.endswith(TRUNCATION)):
            raise WrongSearch(start, f"expected a whole value after {relation}, with no $. {span}")
        if field == REFERENCE and (
            not 0 < len(value) <= CARD.reference.length or value.endswith(TRUNCATION)
        ):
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
