"""PRINT's control statements, as what is to be listed and what is to be handed on."""

from collections.abc import Mapping, Sequence

import attrs

from kwic360.isis.formatting import Formatting
from kwic360.isis.keys import KEY_TAGS
from kwic360.isis.settings import Setting, Takes, once, settings_in
from kwic360.pft.format import Format
from kwic360.system.step import Step

_HEADINGS = [f"HEADING{n + 1}" for n in range(len(KEY_TAGS))]
WORDS = {
    **dict.fromkeys(("FORMAT", *_HEADINGS), Takes.FORMAT),
    **dict.fromkeys(("HEADINGS", "INDENT", "HANG", "COPY", "OUTPUT"), Takes.VALUE),
    **dict.fromkeys(("RUNON", "CONTINUED"), Takes.VALUE_OR_NOTHING),
    "COUNT": Takes.NOTHING,
    "TITLE": Takes.REST_OF_LINE,
}
_DEEPEST_INDENT = 20


@attrs.define
class Plan:
    """``headings`` has a format, or None, for each key that is one. ``copied`` is None for all."""

    format: Format | None = None
    headings: Sequence[Format | None] = (None,)
    title: str = ""
    indent: int = 2
    hang: int | None = None
    count: bool = False
    run_on: str | None = None
    continued: str | None = None
    copied: frozenset[str] | None = frozenset()
    outputs: list[tuple[str, Format]] = attrs.Factory(list)


def plan_of(step: Step, formatting: Formatting) -> Plan:
    plan, messages = Plan(), step.messages
    settings = settings_in(step.text("SYSIN"), WORDS, messages.error) if step.has("SYSIN") else []
    others = []
    while settings:
        setting = settings.pop(0)
        with messages.catching():
            if setting.word in ("OUTPUT", "COPY") and not step.has("OUTFILE"):
                messages.error(setting.place.explain(f"{setting.word} needs //OUTFILE DD. Add it."))
            if setting.word != "OUTPUT":
                others.append(setting)
            elif not settings or settings[0].word != "FORMAT":
                raise setting.error("expected a FORMAT next, as in OUTPUT=97,FORMAT=mfn(3).")
            else:
                format = formatting.format(settings.pop(0).source())
                plan.outputs.append((formatting.tag_at(setting.value or "", setting.place), format))
    with messages.catching():
        given = once(others)
        formats = {}
        for word, setting in given.items():
            with messages.catching():
                if WORDS[word] is Takes.FORMAT:
                    formats[word] = formatting.format(setting.source())
                else:
                    _apply(plan, setting, formatting)
        plan.format = formats.get("FORMAT")
        if "FORMAT" not in given and len(named := formatting.named.sources()) == 1:
            # A lone format needs no naming, unless it is there for a heading or an output.
            plan.format = None if formats or plan.outputs else formatting.format(*named.values())
        plan.headings = [formats.get(word) for word in _HEADINGS[: _levels(given)]]
    return plan


def _apply(plan: Plan, setting: Setting, formatting: Formatting) -> None:
    match setting.word:
        case "TITLE":
            plan.title = setting.value or ""
        case "INDENT":
            plan.indent = setting.number(0, _DEEPEST_INDENT)
        case "HANG":
            plan.hang = setting.number(0, _DEEPEST_INDENT)
        case "COUNT":
            plan.count = True
        case "RUNON":
            plan.run_on = " " if setting.value is None else setting.value
        case "CONTINUED":
            plan.continued = "(continued)" if setting.value is None else setting.value
        case "COPY":
            everything = (setting.value or "").upper() == "ALL"
            plan.copied = None if everything else formatting.tags_in(setting)


def _levels(given: Mapping[str, Setting]) -> int:
    """How many keys are headings."""
    formatted = max((n for n, word in enumerate(_HEADINGS, 1) if word in given), default=0)
    if "COUNT" in given and "RUNON" in given:
        raise given["RUNON"].error("COUNT lists no entries to run on. Remove COUNT or RUNON.")
    if "HEADINGS" not in given:
        return formatted or 1
    least = formatted or int("COUNT" in given or "RUNON" in given)
    return given["HEADINGS"].number(least, len(KEY_TAGS))
