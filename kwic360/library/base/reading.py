"""A base's TOML file, read with all its faults."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePath
from typing import Any

from kwic360.errors import Kwic360Error, Line
from kwic360.library.base.definition import Base, FieldDefinition, Selectors, Template, plain_name
from kwic360.library.base.selector import Conditions, Selector, place_of
from kwic360.library.citation import CSL_KINDS, FIELDS, NO_KIND, PIECES, ROLES, SYNONYMS
from kwic360.library.record import tag_of
from kwic360.library.report import nearest_name, quoted

LARGEST_BASE = 1_000_000
_MOST_SYNTAX_FAULTS = 20
_AT = re.compile(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)")
_TYPES = {
    str: "a text in quotes", bool: "true or false", int: "a number", dict: "a table",
    list: "a list",
}  # fmt: skip

_BASE = {
    "name": str, "label": str, "indicators": bool, "fields": dict, "telling": dict,
    "unpunctuated": list, "citation": dict, "mark": dict, "marked": dict, "written": list,
    "checks": dict, "words": dict, "left_out": dict,
}  # fmt: skip
_FIELD = {
    "name": str, "also": list, "length": int, "fixed": bool, "repeats": bool, "rule": str,
    "gives": str,
}  # fmt: skip
_SELECTOR = {
    "from": str, "value": str, "where": dict, "having": str, "lacking": str, "pattern": str,
    "join": str, "marks": dict, "each": bool, "all": bool, "trim": bool, "body": bool,
    "bodies": str, "ignore": str,
}  # fmt: skip
_TEMPLATE = {
    "tag": str, "text": str, "each": str, "given": str, "unless": str, "kinds": list,
    "body_tag": str, "body_text": str,
}  # fmt: skip


def read_base(lines: Iterable[Line], file: str, built_in: bool = False) -> Base:
    """Raises one error, which names every fault."""
    held, size = [], 0
    for line in lines:
        held.append(line)
        if (size := size + len(line.text) + 1) > LARGEST_BASE:
            raise Kwic360Error(f"{file} is over a base's limit of {LARGEST_BASE:,} characters.")
    reader = BaseReader(held, file)
    base = reader.base(built_in)
    reader.stop_if_faults()
    return base


class BaseReader:
    """Each method takes the keys that lead to its value, by which a fault finds its line."""

    def __init__(self, lines: Sequence[Line], file: str) -> None:
        self._lines = lines
        self._file = file
        self._words: dict[str, str] = {}
        self._tags: dict[str, str] = {}
        self._faults: list[tuple[int, str]] = []

    def fault(self, keys: Sequence[str], reason: str) -> None:
        at, column = 0, 0
        for key in keys:
            word = re.compile(rf"""(?<![\w^]){re.escape(key)}["']?\s*[=\].]""")
            for n in range(at, len(self._lines)):
                text = self._lines[n].text
                if not text.lstrip().startswith("#") and (found := word.search(text)):
                    at, column = n, found.start() + 1
                    break
        line = self._lines[at] if self._lines else Line(self._file, 1)
        self._faults.append((at, line.at(column).explain(reason)))

    def stop_if_faults(self) -> None:
        if self._faults:
            told = "\n".join(dict.fromkeys(text for _, text in sorted(self._faults)))
            raise Kwic360Error(f"the base {self._file} cannot be used.\n{told}")

    def table(self, keys: Sequence[str], given: Any, types: Mapping[str, type]) -> dict[str, Any]:
        """The entries that are known and of the right type."""
        if not isinstance(given, dict):
            self.fault(keys, f"expected a table, as {{ {next(iter(types))} = ... }}.")
            return {}
        sound = {}
        for key, value in given.items():
            if key not in types:
                self.fault(
                    [*keys, key], f"{quoted(key)} is not known here.{nearest_name(key, types)}"
                )
            elif type(value) is not types[key]:
                self.fault([*keys, key], f"{key} must be {_TYPES[types[key]]}.")
            else:
                sound[key] = value
        return sound

    def tag(self, keys: Sequence[str], written: str) -> str:
        if not (tag := tag_of(written)):
            mend = "Write a number up to 9999, or three or four letters and digits."
            self.fault(keys, f"{quoted(written)} is not a tag. {mend}")
        return tag or ""

    def pattern(self, keys: Sequence[str], written: Any) -> re.Pattern[str]:
        try:
            return re.compile(re.sub(r"\{\w+\}", lambda w: self._words.get(w[0], w[0]), written))
        except (re.error, TypeError, RecursionError, OverflowError) as error:
            self.fault(keys, f"this is not a regular expression in quotes ({error}). Correct it.")
            return re.compile("")

    def conditions(self, keys: Sequence[str], given: Any) -> Conditions:
        if not isinstance(given, dict):
            self.fault(keys, 'expected a table of tags and patterns, as { 4 = "^S" }.')
            return {}
        return {
            self.tag([*keys, tag], tag): self.pattern([*keys, tag], test)
            for tag, test in given.items()
        }

    def base(self, built_in: bool) -> Base:
        given = self.table([], self._parsed(), _BASE)
        self._words = {f"{{{word}}}": str(text) for word, text in given.pop("words", {}).items()}
        name = given.pop("name", PurePath(self._file).stem)
        for key in ("telling", "mark"):
            given[key] = self.conditions([key], given.get(key, {}))
        given["unpunctuated"] = [
            self.conditions(["unpunctuated"], each) for each in given.get("unpunctuated", [])
        ]
        given["left_out"] = {
            why: self.conditions(["left_out", why], each)
            for why, each in given.get("left_out", {}).items()
        }
        given["fields"] = self._fields(given.get("fields", {}))
        if not built_in:
            given.setdefault("citation", self._by_names())
        for key in ("citation", "marked"):
            given[key] = self._selectors(key, given.get(key, {}))
        given["written"] = [
            each for row in given.get("written", []) for each in self._template(row)
        ]
        if not (given["fields"] or given["citation"] or self._faults):
            self.fault([], "a base needs a table [fields] or [citation]. Copy one of ours.")
        return Base(**{"label": name, **given}, name=name, built_in=built_in, lines=self._lines)

    def _parsed(self) -> dict[str, Any]:
        """A line that is not TOML is left out, so that the faults after it are found too."""
        import tomllib

        texts = [line.text for line in self._lines]
        for _ in range(_MOST_SYNTAX_FAULTS):
            try:
                return tomllib.loads("\n".join([*texts, ""]))
            except RecursionError:
                self.fault([], "its lists or tables are nested too deeply. Remove some brackets.")
                break
            except ValueError as error:
                found = _AT.fullmatch(str(error))
                at = min(int((found and found[2]) or len(texts)), len(texts)) - 1
                reason = f"this is not TOML ({found[1] if found else error}). Check its signs."
                column = int((found and found[3]) or 0)
                self._faults.append((at, self._lines[at].at(column).explain(reason)))
                # Without its heading or its first line, the rest of a table would be blamed too.
                if not re.match(r"\S[^=]*=(?! *\[ *$)", texts[at]):
                    break
                texts[at] = ""
        return {}

    def _fields(self, given: Mapping[str, Any]) -> dict[str, FieldDefinition]:
        fields: dict[str, FieldDefinition] = {}
        for written, entry in given.items():
            keys = "fields", written
            tag = self.tag(keys, written)
            entry = self.table(keys, {"name": entry} if isinstance(entry, str) else entry, _FIELD)
            entry["also"] = tuple(map(str, entry.get("also", ())))
            field = FieldDefinition(tag, **{"name": written, **entry})
            if tag and fields.setdefault(tag, field) is not field:
                self.fault(keys, f"tag {tag} is defined twice. Remove one.")
            if (field.fixed and not field.length) or (field.length or 1) < 1 or field.length == 0:
                self.fault(keys, "this needs a length of 1 or more. Give one.")
            for name in (field.name, *field.also):
                if (other := self._tags.setdefault(plain_name(name), tag)) != tag:
                    self.fault(keys, f"tag {other} is also named {quoted(name)}. Rename one.")
        return fields

    def _by_names(self) -> dict[str, list[str]]:
        """With no [citation], a field that has the name of a citation's is taken for it."""
        from kwic360.library.base import CITATION, built_in

        citation = built_in(CITATION)
        table: dict[str, list[str]] = {}
        for name, tag in self._tags.items():
            own = citation.tags_by_name.get(name)
            # A citation's own tags need no entry.
            if own and tag and tag not in citation.fields:
                table.setdefault(citation.fields[own].gives, []).append(tag)
        return table

    def _selectors(self, table: str, given: Mapping[str, Any]) -> Selectors:
        selectors = {}
        for name, entries in given.items():
            keys, field = (table, name), SYNONYMS.get(name, name)
            if field not in (*FIELDS, *PIECES, "remainder"):
                mend = nearest_name(name, (*FIELDS, *PIECES, *SYNONYMS))
                self.fault(keys, f"a citation has no field {quoted(name)}.{mend}")
            elif field in selectors:
                self.fault(keys, f"the {field} is given twice. Put both in one list.")
            listed = entries if isinstance(entries, list) else [entries]
            selectors[field] = [self._selector(keys, field, entry) for entry in listed]
        return selectors

    def _selector(self, keys: Sequence[str], field: str, entry: Any) -> Selector:
        entry = {"from": str(entry)} if type(entry) in (str, int) else entry
        given = self.table(keys, entry, _SELECTOR)
        places = {}
        for written in given.pop("from", "").replace(",", " ").split():
            if place := place_of(written):
                places[place[0]] = place[1]
            else:
                tag = self._tags.get(plain_name(written))
                mend = f" Write {tag}." if tag else ""
                self.fault(keys, f"{quoted(written)} is not a tag such as 70, 26^b or A08^1.{mend}")
        if field == "kind" and (kind := given.get("value", NO_KIND)) not in CSL_KINDS:
            mend = nearest_name(kind, sorted(CSL_KINDS))
            self.fault(keys, f"{quoted(kind)} is no kind of CSL's.{mend}")
        if "bodies" in given:
            given["bodies"] = {self.tag(keys, tag) for tag in given["bodies"].split()}
            given["body"] = False
        if "body" in given and field not in ROLES:
            self.fault([*keys, "body"], "only a name can be a body's. Remove this.")
        for key in given.keys() & {"having", "lacking", "pattern", "ignore"}:
            given[key] = self.pattern([*keys, key], given[key])
        given["where"] = self.conditions([*keys, "where"], given.get("where", {}))
        marks = given.get("marks", {}).items()
        given["marks"] = {code: str(mark) for codes, mark in marks for code in codes}
        return Selector(places=places, **given)

    def _template(self, row: Any) -> list[Template]:
        given = self.table(["written"], row, _TEMPLATE)
        if not {"tag", "text"} <= given.keys():
            self.fault(["written"], "each entry needs a tag and a text. Add what is missing.")
            return []
        return [Template(**{**given, "tag": self.tag(["written"], given["tag"])})]
