"""Names of people and of bodies, and lists of them, however a source writes them."""

import re
from functools import lru_cache

import attrs

from kwic360.library.cleaning import without_markup

_BODY = re.compile(
    r"\b(?:academ(?:y|ia|ie)|administra[ct]i[oó]n|agenc(?:y|ia|e)|asociaci[oó]n|association|banco"
    r"|bureau|cent(?:er|re|ro)s?|collaborat(?:ion|ors|ive)|college|comi(?:sión|té)|commission"
    r"|committee|company|congress|consejo|consortium|corporation|council|departa?mento?|division"
    r"|federation|foundation|fundaci[oó]n|government|group|inc|institut\w*|investigators"
    r"|laborator\w+|library|ltd|minist(?:ry|erio|ère)|naciones|nations|network|office|oficina"
    r"|organi[sz]a[ct]i[oó]n|program(?:me|a)?|secretar\w+|service|socie(?:ty|dad)|société|survey"
    r"|team|united states|univers\w+)\b",
    re.IGNORECASE,
)
_OF_A_BODY = re.compile(r"\b(?:of|for|on|the|para)\b|&")
_LIST_SIGN = re.compile(r"[;|\n]")
_INITIALS = re.compile(r"(.*?[^\W\d_]{2}) ((?:[A-ZÀ-Þ]\.?-?){1,4}|(?:\w{1,2}\.[ -]?){1,4})\.?")
_INVERTED = re.compile(r"[^\s,.]+(?: [^\s,.]+){0,2}, [^\s,]+(?: [^\s,]+){0,2}")


@attrs.frozen
class Name:
    """A person's is written as it files: ``van den Berg, Anna`` or ``King, Martin L., Jr.``"""

    text: str
    is_body: bool = False

    def __str__(self) -> str:
        return self.text

    @property
    def parts(self) -> tuple[str, str, str]:
        """A person's family name, given names and suffix."""
        family, given, suffix, *_ = (*self.text.split(",", 2), "", "")
        return family.strip(), given.strip(), suffix.strip()


@lru_cache(maxsize=1 << 14)
def name_of(text: str) -> Name:
    """For a source that does not say whether a name is a person's. The text stays as it is."""
    family, comma, given = text.partition(",")
    # "Center, Ann" is a person.
    if comma and " " not in family and _INVERTED.match(text) and not _BODY.search(given):
        return Name(text)
    return Name(text, bool(_BODY.search(text) or _OF_A_BODY.search(family)))


def items_in(text: str) -> list[str]:
    """The items of a list that is divided by semicolons, bars or lines."""
    # An entity such as &eacute; has a semicolon that divides nothing.
    if "&" in text or "\n" in text or "|" in text:
        return _LIST_SIGN.split(without_markup(text))
    return text.split(";")


def names_in(text: str) -> list[str]:
    names = items_in(text)
    return _people(text) if len(names) == 1 and "," in text else names


def _people(text: str) -> list[str]:
    """Commas and "and" divide names only if all are plainly people's, since bodies have both."""
    for sign in (" and ", " & ", " y "):
        if sign in text and all(map(_INVERTED.fullmatch, names := text.split(sign))):
            return names
    names = text.split(", ")
    if " " in names[0] and all(len(name) < 60 and _INITIALS.fullmatch(name) for name in names):
        return names
    return [text]


def with_comma(name: str) -> str:
    """Scopus's "Wilson L.N." as every other source has it, so that the two file together."""
    found = _INITIALS.fullmatch(name) if "," not in name and name.endswith(".") else None
    return f"{found[1]}, {name[found.start(2) :]}" if found else name
