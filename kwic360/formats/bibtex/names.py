"""A BibTeX list of names: by BibTeX's rules, but for the lists that were not written by them."""

import re
from collections.abc import Callable

from kwic360.library import name_words, tex
from kwic360.library.cleaning import joined
from kwic360.library.names import Name, filed, name_of
from kwic360.library.personal_names import is_given

# Where each branch starts with one known character, a search skips to those.
_AND = re.compile(r"\{|\}| [Aa][Nn][Dd](?= |$)")
_COMMA = re.compile(r"\\.|\{|\}|,")
_BLANK = re.compile(r"\\.|[{}]|[\s~]")
_OTHERS = re.compile(r"others|et[ ~]al\.?|\?*", re.IGNORECASE)
_EXTENDED = re.compile(r'"?(family|given|prefix|suffix)\s*=\s*(.*?)"?', re.DOTALL)
_PLAINEST = re.compile(r"[A-Z](?:[a-z]+|\.)(?: [A-Z]\.)* [A-Z][a-z]{2,}")
_INITIAL_FIRST = re.compile(r"[A-Z]\.")
_HAS_REMARK = re.compile(r"(?:\.\)| 00\d\d)$")
_INITIALS_LAST = re.compile(r"[a-z] (?:[A-Z]\.?[ -]?){1,3}$")


def names_in(field: str, to_text: Callable[[str], str]) -> list[Name | str]:
    """A text is one that ``citation_of`` must divide or put in order."""
    written = [
        name for name in _divided(tex.with_letters(field), _AND) if not _OTHERS.fullmatch(name)
    ]
    # "Food and Agriculture Organization" lacks its braces.
    if len(written) == 2 and " " not in written[0] and not re.search("[{,]", field):
        whole = name_of(to_text(field))
        if name_words.has_word_of_a_body(written[1]) and not written[0].isupper():
            return [whole]
    # "Ana Rojas, Luis Vega and Bo Li" is a list as it is spoken.
    if len(written) == 2 and "," in written[0] and not re.search("[{,]", written[1]):
        people = [part.split() for part in written[0].split(",")]
        if all(len(words) > 1 and is_given(words[0]) for words in people):
            return [to_text(name) for name in written]
    names = (_name(name, to_text, is_alone=len(written) == 1) for name in written)
    return [name for name in names if str(name).strip("? ")]


def _name(written: str, to_text: Callable[[str], str], is_alone: bool) -> Name | str:
    if _PLAINEST.fullmatch(written) and not name_words.has_word_of_a_body(written):
        given, _, family = written.rpartition(" ")
        return Name(f"{family}, {given}")
    parts = _divided(written, _COMMA) or [""]
    if "=" in written and (extended := _extended(parts, to_text)):
        return extended
    if "{" not in written:
        text = to_text(written)
        has_suffix = len(parts) == 3 and name_words.SUFFIX.fullmatch(parts[1])
        starts_a_list = is_alone or _INITIAL_FIRST.match(text)
        if (
            ";" in text
            or _HAS_REMARK.search(text)
            or (len(parts) > (1 if starts_a_list else 2) and not has_suffix)
        ):
            return text
        if len(parts) == 1:
            is_ours = _INITIALS_LAST.search(text) or text.endswith((" Jr.", " Jr", " III", " al."))
            if is_ours or name_of(text).is_body:
                return text if text.endswith(" al.") else filed(text)
    if len(parts) > 1:
        family, *suffixes, given = map(to_text, parts)
        return Name(joined(", ", family, given, *suffixes))
    words = _divided(parts[0], _BLANK)
    # Braces round the whole keep a body's name from being inverted.
    if len(words) < 2:
        return Name(to_text(written), is_body=written[0] == "{" and written[-1] == "}")
    start = next((n for n, word in enumerate(words) if word[0].islower()), len(words) - 1)
    return Name(joined(", ", to_text(" ".join(words[start:])), to_text(" ".join(words[:start]))))


def _extended(parts: list[str], to_text: Callable[[str], str]) -> Name | None:
    """biblatex's ``family=Berg, given=Anna, prefix=van den``."""
    named = {found[1]: to_text(found[2]) for part in parts if (found := _EXTENDED.fullmatch(part))}
    if not named:
        return None
    prefix = named.get("prefix", "")
    family = prefix + " " * (prefix[-1:] not in "'’-") + named.get("family", "")
    text = joined(", ", family.strip(), named.get("given", ""), named.get("suffix", ""))
    return name_of(text) if set(named) == {"family"} else Name(text)


def _divided(text: str, signs: re.Pattern[str]) -> list[str]:
    """At each sign that is outside braces."""
    pieces, depth, start = [], 0, 0
    for sign in signs.finditer(text):
        if sign[0] in "{}":
            depth = depth + 1 if sign[0] == "{" else max(0, depth - 1)
        elif not depth and sign[0][0] != "\\":
            pieces.append(text[start : sign.start()])
            start = sign.end()
    return [piece for each in (*pieces, text[start:]) if (piece := each.strip())]
