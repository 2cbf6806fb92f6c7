"""The table [checks] of a base, read with all its faults."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import attrs

from kwic360.library.base import CITATION, Base, built_in
from kwic360.library.base.reading import BaseReader
from kwic360.library.checks.kinds import KINDS
from kwic360.library.checks.rule import Rule
from kwic360.library.report import nearest_name, quoted

_OTHER_TAGS = "other_tags"
_TESTS = {
    "needed": bool, "forbidden": bool, "most": int, "pattern": str, "one_of": list, "kind": str,
    "unlike": str, "among": dict, "thesaurus": bool,
}  # fmt: skip
_RULE = {
    "fields": str, "where": dict, "unless": dict, "part": str, "having": str, "lacking": str,
    **_TESTS, "also": list, "warning": bool, "expected": str, "because": str, "mend": str,
}  # fmt: skip


@attrs.frozen
class Rules:
    """With ``other_tags``, a record may have fields that the base does not define."""

    rules: Sequence[Rule]
    other_tags: bool


@lru_cache(maxsize=64)
def rules_of(base: Base) -> Rules:
    """Raises one error, which names every fault in them."""
    return _RuleReader(base).rules()


class _RuleReader(BaseReader):
    def __init__(self, base: Base) -> None:
        super().__init__(base.lines, base.lines[0].file if base.lines else base.name)
        self._base = base
        if base.checks:
            words = self._parsed().get("words", {})
            self._words = {f"{{{word}}}": str(text) for word, text in words.items()}

    def rules(self) -> Rules:
        types = dict.fromkeys(self._base.checks, dict) | {_OTHER_TAGS: bool}
        tables = self.table(["checks"], dict(self._base.checks), types)
        other_tags = tables.pop(_OTHER_TAGS, not self._base.fields)
        given = {name: self._entries(["checks", name], table) for name, table in tables.items()}
        for field in self._base.fields.values():
            for name in field.rule.split():
                if name in KINDS:
                    given.setdefault(name, {"kind": KINDS[name], "fields": []})
                if name in given:
                    given[name]["fields"].append(field.tag)
                else:
                    mend = nearest_name(name, [*tables, *KINDS])
                    keys = ["fields", field.tag.zfill(2), "rule"]
                    self.fault(keys, f"there is no rule {quoted(name)}.{mend}")
        rules = [self._rule(name, given) for name in given]
        self.stop_if_faults()
        return Rules([rule for rule in rules if rule.fields], other_tags)

    def _entries(self, keys: Sequence[str], table: Mapping[str, Any]) -> dict[str, Any]:
        given = self.table(keys, table, _RULE)
        if given.keys() == table.keys() and given.keys().isdisjoint(_TESTS):
            self.fault(keys, f"this rule tests nothing. Give it one of {', '.join(_TESTS)}.")
        names = given.get("fields", "").replace(",", " ").split()
        given["fields"] = [self._field([*keys, "fields"], name) for name in names]
        for key in given.keys() & {"where", "unless", "among"}:
            at = [*keys, key]
            tests = given[key].items()
            given[key] = {self._field(at, name): self.pattern(at, test) for name, test in tests}
        for key in given.keys() & {"part", "having", "lacking", "pattern"}:
            given[key] = self.pattern([*keys, key], given[key])
        for key in given.keys() & {"one_of", "also"}:
            given[key] = tuple(map(str, given[key]))
        if given.get("most", 0) < 0:
            self.fault([*keys, "most"], "most cannot be below 0. Correct it.")
        if (kind := given.pop("kind", None)) in KINDS:
            given["kind"] = KINDS[kind]
        elif kind is not None:
            mend = nearest_name(kind, KINDS)
            self.fault([*keys, "kind"], f"there is no kind {quoted(kind)}.{mend}")
        return given

    def _field(self, keys: Sequence[str], written: str) -> str:
        base = self._base
        if tag := base.tag_named(written) or built_in(CITATION).tag_named(written):
            return tag
        if not base.fields or base.checks.get(_OTHER_TAGS):
            return self.tag(keys, written)
        mend = nearest_name(written, base.tags_by_name) * (not written.isdigit())
        self.fault(keys, f"the base has no field {quoted(written)}.{mend or ' Define it first.'}")
        return ""

    def _rule(self, name: str, given: Mapping[str, dict[str, Any]]) -> Rule:
        entries = {**given[name], "fields": tuple(dict.fromkeys(given[name]["fields"]))}
        if not (entries["fields"] or any(each.get("unlike") == name for each in given.values())):
            mend = f'Give it fields = "...", or give some field rule = "{name}".'
            self.fault(["checks", name], f"no field has this rule. {mend}")
        if (other := entries.pop("unlike", None)) is None:
            return Rule(**entries)
        if other not in given or "unlike" in given[other]:
            plain = [each for each in given if "unlike" not in given[each]]
            reason = f"unlike must name a rule that has no unlike.{nearest_name(other, plain)}"
            self.fault(["checks", name, "unlike"], reason)
            return Rule(**entries)
        return Rule(**entries, unlike=Rule(**given[other]))
