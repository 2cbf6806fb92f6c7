"""INDEX's control statements, as the keys to be made and the fields to be carried."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error
from kwic360.isis.formatting import Formatting
from kwic360.isis.keys import KEY_TAGS
from kwic360.isis.settings import Setting, Takes, once, settings_in
from kwic360.library import citation_fields
from kwic360.library.citation import ROLES
from kwic360.library.record import Record
from kwic360.pft import fst
from kwic360.pft.compiler import REFERENCE
from kwic360.pft.fields import cutter
from kwic360.pft.modes import heading
from kwic360.pft.tree import Selector
from kwic360.system.step import Step

WORDS = {
    **dict.fromkeys(("KEY", "FIELD", "LENGTH", "TECHNIQUE", "ABSENT", "COPY"), Takes.VALUE),
    **dict.fromkeys(("ASCENDING", "DESCENDING", "NUMERIC", "FST"), Takes.NOTHING),
    "FORMAT": Takes.FORMAT,
}
_SOURCES = ("FIELD", "FORMAT", "FST")
# The techniques that do not look for the marks which the heading mode takes out.
_UNMARKED = (0, 4)
_LONGEST = 9999

Terms: TypeAlias = Callable[[Record, int], Iterable[str]]


@attrs.frozen
class Key:
    """One that ``follows`` reads the keys before it, and so is made anew for each of them."""

    name: str
    sources: Sequence[Terms]
    follows: bool
    length: int | None
    descending: bool
    numeric: bool
    absent: str | None


@attrs.frozen
class Plan:
    """``copied`` is None for all fields."""

    keys: Sequence[Key]
    copied: frozenset[str] | None


def plan_of(step: Step, formatting: Formatting) -> Plan:
    messages, errors = step.messages, step.messages.errors
    groups: list[list[Setting]] = []
    copied: frozenset[str] | None = None
    for setting in settings_in(step.text("SYSIN"), WORDS, messages.error):
        with messages.catching():
            if setting.word == "COPY":
                nothing = (setting.value or "").upper() == "NONE"
                copied = (copied or frozenset()).union(
                    () if nothing else formatting.tags_in(setting)
                )
            elif setting.word == "KEY":
                groups.append([setting])
                if len(groups) > len(KEY_TAGS):
                    raise setting.error(f"INDEX takes at most {len(KEY_TAGS)} keys. Remove one.")
            elif groups:
                groups[-1].append(setting)
            elif messages.errors == errors:
                raise setting.error(f"expected KEY= before {setting.word}, which describes a key.")
    if not groups and messages.errors == errors:
        reason = "INDEX needs a key. Add a line such as KEY=AUTHOR,FIELD=70 to SYSIN."
        messages.error(step.place.explain(reason))
    keys = []
    for group in groups:
        with messages.catching():
            keys.append(_key(group, formatting, step))
    return Plan(keys, copied)


def _key(group: list[Setting], formatting: Formatting, step: Step) -> Key:
    given = once(setting for setting in group if setting.word not in _SOURCES)
    if "ASCENDING" in given and "DESCENDING" in given:
        raise given["DESCENDING"].error("a key cannot also be ASCENDING. Remove one of the two.")
    technique = given["TECHNIQUE"].number(0, max(fst.TECHNIQUES)) if "TECHNIQUE" in given else 0
    sources: list[Terms] = []
    follows = False
    # With nothing else, the key's name is that of its field.
    for setting in [each for each in group if each.word in _SOURCES] or group[:1]:
        if setting.word == "FORMAT":
            terms, tags = _of_format(setting, technique, formatting)
            sources.append(terms)
            follows |= not tags.isdisjoint(KEY_TAGS)
        elif setting.word == "FST":
            if not step.has("FST"):
                raise setting.error("this key needs a field select table. Add //FST DD.")
            sources.append(_of_table(formatting))
        else:
            if technique > max(_UNMARKED):
                raise given["TECHNIQUE"].error("techniques 5 to 8 need a FORMAT, for the prefix.")
            sources += _of_fields(setting, technique, formatting)
    return Key(
        name=given["KEY"].value or "",
        sources=sources,
        follows=follows,
        length=given["LENGTH"].number(1, _LONGEST) if "LENGTH" in given else None,
        descending="DESCENDING" in given,
        numeric="NUMERIC" in given,
        absent=given["ABSENT"].value if "ABSENT" in given else None,
    )


def _of_format(
    setting: Setting, technique: int, formatting: Formatting
) -> tuple[Terms, frozenset[str]]:
    format = formatting.format(setting.source())
    # Otherwise a title such as "50% of farms" would make two keys.
    divider = "%" if any("%" in literal for literal in format.literals) else None

    def terms(record: Record, mfn: int) -> Iterable[str]:
        output = format(record, mfn, 0, formatting.database)
        return [term for term, *_ in fst.terms(output, technique, formatting.stop_words, divider)]

    return terms, format.tags


def _of_table(formatting: Formatting) -> Terms:
    return lambda record, mfn: (
        formatting.table(record, mfn, formatting.database) if formatting.table else ()
    )


def _of_fields(setting: Setting, technique: int, formatting: Formatting) -> Iterator[Terms]:
    for item, place in setting.items():
        name, caret, code = item.partition("^")
        if caret and len(code) != 1:
            raise Kwic360Error("expected one letter or digit after ^, as in 26^a.", place)
        tag = formatting.tag_at(name, place)
        # The subfield after a citation's name, which says that it is a body, is no part of it.
        code = code or "*" * (citation_fields.fields_by_tag().get(tag) in ROLES)
        yield _of_field(Selector(tag, code=code), technique, formatting)


def _of_field(selector: Selector, technique: int, formatting: Formatting) -> Terms:
    cut = cutter(selector)

    def terms(record: Record, mfn: int) -> Iterator[str]:
        for text in [record.reference] if selector.tag == REFERENCE else record.every(selector.tag):
            text = (cut(text) if cut else text).replace("\n", " ")
            if technique in _UNMARKED:
                text = heading(text)
            if technique:
                yield from (
                    each[0] for each in fst.terms(text, technique, formatting.stop_words, None)
                )
            else:
                yield text

    return terms
