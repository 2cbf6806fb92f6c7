"""Names of people and of bodies, and lists of them, however a source writes them."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

import attrs

from kwic360.library import name_words as words
from kwic360.library.cleaning import without_markup
from kwic360.library.personal_names import (
    LONGEST_NAME,
    are_initials,
    family_first,
    has_initials,
    is_given,
    is_initial,
    is_spanish,
)
from kwic360.library.report import quoted

# The lengths of FAO, CEPAL and UNESCO. Fewer letters may be initials, and more a family name.
_ACRONYM = range(3, 8)
# Among so many authors, two "Wang, Y." are more likely two people than one given twice.
_MANY = 5
_MANY_INVERTED = 30

_LIST_SIGN = re.compile(r"[;|\n；、]")
_INVERTED = re.compile(r"[^\s,.]+(?: [^\s,.]+){0,2}, ?[^\s,]+(?: [^\s,]+){0,2}")
_SURELY_ONE = re.compile(r"[^\s,;|&]+, (?![JS]r\b)[A-Z](?:[a-z]+(?: [A-Z]\.)*|\.(?: ?[A-Z]\.)*)")
_ONE_COMMA = re.compile(r"[^\s,;|&]+, (?![JS]n?r\b|I[IV])(?:(?!AND|Et )[A-ZÀ-Ž][^\s,;|&(]*+ ?)++")
_PERSON_IN = re.compile(r" [A-Z]{1,3}\.?(?:,|$| and )|(?:,| and) [A-Z]\. |\.$| al$|others$")
_FIRST_PART = re.compile(r"(?:(?! and | y | et )[^,;|&\n])*+(?![^;|\n]*+[;|\n])")
_AND_OTHERS = re.compile(
    r"(?:^|[ ,]+(?:and |& )?)\[?(?:et\.? ?al(?:ii)?|(?:and|&) others|y otros|e outros)\.?\]?,?$"
    r"|^others$|,? ?…$",
    re.IGNORECASE,
)
_AND = re.compile(r",? (?:and|AND|&|/|-|with|und|et|(y|e)) |/")
_LEADING_AND = re.compile(r"^(?:and|&) ")
# Lens's lack of a given name, APA's dots, the numbers of Scopus, DBLP and ORCID, a stray comma,
# and the full stop that ends PubMed's list.
_NOT_OF_THE_NAME = re.compile(
    r"^null |^(?:\. ?\. ?\.|…) ?| \(\d{8,12}\)$| 00\d\d$| [(\[]?0000(?:-[\dX]{4}){3}[)\]]?$"
    r"|(?<=\w),$|(?:(?<=Group|ators)|(?<=Team|tium|work))\.$"
)
_FOOTNOTE = re.compile(r"(?<=\w\w)[*†‡¹²³]{1,4}(?=,| and |$)")
_SURE_DEGREE = re.compile(r", (?:Ph\.? ?D|MSc|BSc|DPhil|PharmD|DrPH|EdD|MBBS|FRCP)\b")
# The rest could be initials, in a text that has none of those.
_DEGREE = re.compile(
    rf"(?:{_SURE_DEGREE.pattern}|, (?:M\.?D|MPH|MBA|M[AS]|B[AS]|RN)\b)\.?(?=,| and |$)"
)
# So wide a class is slow to compile, and is left until a name may need it.
_CHINESE_LIST = r"[一-鿿]{2,4}(?:[,，] ?[一-鿿]{2,4}){2,}"


@attrs.frozen(cache_hash=True)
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


@lru_cache(maxsize=1 << 15)
def name_of(text: str) -> Name:
    """For a source that does not say whether a name is a person's. The text stays as it is."""
    family, comma, given = text.partition(",")
    # "Center, Ann" is a person, and so is "Board JA".
    if (
        comma
        and " " not in family
        and _INVERTED.match(text)
        and not words.has_word_of_a_body(given)
    ):
        return Name(text)
    if not comma and text.count(" ") == 1 and has_initials(text) and not text[-3:].isalpha():
        return Name(text)
    return Name(text, bool(words.has_word_of_a_body(text) or words.OF_A_BODY.search(family)))


def names_of(
    written: Sequence[str | Name], warn: Callable[[str], None] | None = None
) -> tuple[Name, ...]:
    """Each text may be a list, in any order of given and family names. A Name stays as it is."""
    if len(written) == 1 and isinstance(written[0], str):
        found, doubt = _lone_text(written[0])
        if warn and doubt:
            warn(doubt)
        return found
    names: list[Name] = []
    for each in written:
        names += (each,) if isinstance(each, Name) else _filed_names(each)
    return _each_once(names)


@lru_cache(maxsize=1 << 15)
def _lone_text(text: str) -> tuple[tuple[Name, ...], str]:
    """The names in a text that may be a whole list, and any doubt about them."""
    names = _filed_names(text)
    if len(names) != 1:
        return _each_once(list(names)), ""
    is_doubtful = text.count(" ") > 1 and not _ONE_COMMA.fullmatch(text) and _may_be_several(*names)
    mend = "If it is several, put ; between them."
    return names, f"{quoted(names[0].text)} is taken as one name. {mend}" if is_doubtful else ""


def _each_once(names: list[Name]) -> tuple[Name, ...]:
    if len({name.text for name in names}) == len(names):
        return tuple(names)
    once = dict.fromkeys(names)
    if len(names) < _MANY or 2 * len(once) <= len(names):
        return tuple(once)
    return tuple(
        name
        for name in names
        if once.pop(name, False) is None or (not name.is_body and are_initials(name.parts[1]))
    )


@lru_cache(maxsize=1 << 15)
def _filed_names(text: str) -> tuple[Name, ...]:
    if _SURELY_ONE.fullmatch(text) and not text.endswith((" Inc", " Ltd", " Incorporated")):
        return (Name(text),)
    if _ONE_COMMA.fullmatch(text) and not words.SUFFIX.fullmatch(text.partition(" ")[2]):
        return (name_of(text),)
    # What starts with a body is one, whatever commas follow.
    first = _FIRST_PART.match(text)
    if first and " " in first[0] and name_of(first[0]).is_body and not _PERSON_IN.search(text):
        return (Name(text, is_body=True),)
    return tuple(filed(name) for each in names_in(text) if (name := each.strip()))


def filed(text: str) -> Name:
    """One name, with a person's family name first. A body's stays whole."""
    name = name_of(text := _NOT_OF_THE_NAME.sub("", text))
    if name.is_body or len(text) > LONGEST_NAME:
        return name
    if len(text) in _ACRONYM and text.isalpha() and text.isupper():
        return Name(text, is_body=True)
    parts = [part.strip() for part in text.split(",")]
    suffixes = [part for part in parts[1:] if words.SUFFIX.fullmatch(part)]
    rest = [part for part in parts if part not in suffixes]
    if len(rest) == 1:
        inverted = family_first(rest[0])
    elif len(rest) == 2 and all(rest):
        # Scopus has "Vega Jr., L.", and BibTeX "Vega, Jr., Luis". After a comma, IV is initials.
        family, _, last = rest[0].rpartition(" ")
        is_suffix = family and last in ("Jr", "Jr.", "Sr", "Sr.")
        inverted = [family, rest[1], last] if is_suffix else rest
    else:
        return name
    return Name(", ".join(inverted + suffixes)) if inverted else name


def items_in(text: str) -> list[str]:
    """The items of a list that is divided by semicolons, bars or lines."""
    # An entity such as &eacute; has a semicolon that divides nothing.
    if "&" in text or "\n" in text or "|" in text or "；" in text or "、" in text:
        return _LIST_SIGN.split(without_markup(text))
    return text.split(";")


def names_in(text: str) -> list[str]:
    """The names of a list, each as it was written."""
    items = (_AND_OTHERS.sub("", _LEADING_AND.sub("", item.strip())) for item in items_in(text))
    return [name for item in items for name in _people(item)]


def _people(text: str) -> list[str]:
    """Commas and "and" divide names only where they are plainly people's: bodies have both."""
    if text >= "一" and re.fullmatch(_CHINESE_LIST, text):
        return re.split("[,，]", text)
    text = _FOOTNOTE.sub("", text)
    if _SURE_DEGREE.search(text):
        text = _DEGREE.sub("", text)
    pieces = _AND.split(text)
    groups, has_y = pieces[::2], any(pieces[1::2])
    if len(groups) > 1:
        is_spoken = any("," not in group for group in groups)
        names = [name for group in groups for name in _at_commas(group, is_spoken)]
        people = [name for name in names if _is_person(name)]
        # "Menéndez Pidal y Navascués, Luis" is one person.
        is_mixed = has_y and len({"," in name for name in names}) > 1
        are_sure = len(people) > 1 and all("," in name or has_initials(name) for name in people)
        if not is_mixed and (people == names or are_sure):
            return names
    return _at_commas(text)


def is_plainly_a_person(text: str) -> bool:
    """For a name that its source has left whole, as it would a body's."""
    name = filed(text)
    given = name.parts[1].split()
    return not name.is_body and any(is_given(word) or is_initial(word) for word in given)


def are_catalogued(sample: Iterable[str]) -> bool:
    """Whether many people are named, and nearly all of them with the family name first."""
    people = [text for text in sample if " " in text.strip() and not name_of(text[:500]).is_body]
    return sum("," in text for text in people) > max(_MANY_INVERTED, 0.95 * len(people))


@lru_cache(maxsize=1 << 15)
def as_catalogued(text: str) -> Name | str:
    """Among such names, one in another order is so on purpose, as Mya Saw Shin is."""
    text = text.strip()
    if name_of(text).is_body:
        return text
    is_inverted = len(text) < LONGEST_NAME and len(names_in(text)) == 1 and filed(text).text != text
    return name_of(text) if is_inverted and not is_plainly_a_person(text) else text


def _is_person(text: str) -> bool:
    return not name_of(text).is_body and (
        bool(_INVERTED.match(text)) or (len(text) <= LONGEST_NAME and bool(family_first(text)))
    )


def _at_commas(text: str, is_spoken: bool = False) -> list[str]:
    if "," not in text:
        return [text]
    parts: list[str] = []
    for part in filter(None, map(str.strip, text.split(","))):
        if parts and words.SUFFIX.fullmatch(part) and len(parts[-1]) < LONGEST_NAME:
            parts[-1] += f", {part}"
        else:
            parts.append(part)
    heads = [part.partition(",")[0] for part in parts]
    if len(parts) < 2:
        return [text]
    if len(parts) > 2 and len(parts) % 2 == 0 and all(map(_are_given, heads[1::2])):
        pairs = [", ".join(parts[n : n + 2]) for n in range(0, len(parts), 2)]
        if not any(map(has_initials, heads[::2])) and not any(name_of(p).is_body for p in pairs):
            return pairs
    # Scopus has "Vega Jr., L." among names such as "Soto P."
    is_mixed = 3 < len(parts) < 5000 and any(map(has_initials, heads))
    for n in range(len(parts) - 1, 0, -1):
        if is_mixed and are_initials(heads[n]) and not has_initials(heads[n - 1]):
            heads[n - 1 : n + 1] = [f"{heads[n - 1]} {heads[n]}"]
            parts[n - 1 : n + 1] = [f"{parts[n - 1]}, {parts[n]}"]
    people = next((n for n, head in enumerate(heads) if not _is_person(head)), len(parts))
    if people == len(parts):
        is_plain = people > 2 or is_spoken or _are_two(*heads)
        return parts if is_plain else [text]
    # PubMed names a group after its people, and some people have but one name.
    if people > 1 and all(map(has_initials, heads[:people])):
        return parts if _is_person(heads[-1]) else [*parts[:people], ", ".join(parts[people:])]
    is_group = people == 1 and has_initials(heads[0]) and name_of(parts[1]).is_body
    if is_group and " " in parts[1] and len(parts) == 2:
        return parts
    return parts if sum(map(_is_person, heads)) > max(2, 0.7 * len(parts)) else [text]


def _are_given(text: str) -> bool:
    each = text.split()
    return all(is_initial(word, bare=True) or is_given(word) for word in each) or (
        len(each) <= 3 and is_given(each[0]) and is_initial(each[-1])
    )


def _are_two(first: str, second: str) -> bool:
    """Whether two texts round a comma are two people, and not a family name and given names."""
    if has_initials(first) or any(map(is_initial, first.split())):
        return has_initials(second) or not _are_given(second)
    last = second.split()[-1]
    return is_given(first.split()[0]) and not (is_given(last) or is_initial(last, bare=True))


def _may_be_several(name: Name) -> bool:
    if name.is_body and words.has_word_of_a_body(name.text):
        return False
    parts = [part.split() for part in name.text.split(",") if not words.SUFFIX.fullmatch(part[1:])]
    if not all(parts) or re.search(r"[\d(]", name.text):
        return False
    if re.search(" (?:and|&) ", name.text):
        return len(parts) > 1 or len(parts[0]) == 3
    if len(parts) == 2:
        family, given = parts
        is_one = is_spanish(family[0]) or family[0].lower() in words.PARTICLES
        is_one = is_one or is_given(given[-1]) or any(map(is_initial, given)) or name.is_body
        return len(family) > 1 and len(given) > 1 and not is_one and given[-1][0].isupper()
    if len(parts) == 3 and are_initials(" ".join(parts[2])):
        return False
    return len(parts) > 2 and not name.is_body and _all_capitalised(parts[2:])


def _all_capitalised(parts: Iterable[list[str]]) -> bool:
    return all(part[0][0].isupper() and part[0] not in words.TITLES for part in parts)
