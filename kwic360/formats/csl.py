"""CSL-JSON, which pandoc and Zotero read and write."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import Any

from kwic360.errors import Kwic360Error, Line
from kwic360.formats.format import Contents, Format, Reading, Run, Sample, each_written, identified
from kwic360.formats.kinds import kind_named
from kwic360.formats.source import Source
from kwic360.library import dates
from kwic360.library.citation import (
    CSL_KINDS,
    FROM_CARDS,
    NO_KIND,
    ROLES,
    Citation,
    as_from_cards,
)
from kwic360.library.cleaning import joined, one_line
from kwic360.library.description import Description
from kwic360.library.names import Name, filed, is_plainly_a_person
from kwic360.library.remainder import completed, remainder_of
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report

LARGEST_FILE = 200_000_000
DEEPEST = 50

# The variable that is written comes first.
_VARIABLES = {
    "id": "id citation-key",
    "authors": "author",
    "editors": "editor",
    "translators": "translator",
    "book_authors": "container-author",
    "series_editors": "collection-editor",
    "contributors": "contributor director composer interviewer illustrator",
    "title": "title title-short shortTitle",
    "original_title": "original-title",
    "container": "container-title container-title-short journalAbbreviation",
    "series": "collection-title",
    "volume": "volume",
    "issue": "issue",
    "number": "number collection-number article-number",
    "pages": "page page-first",
    "extent": "number-of-pages",
    "edition": "edition",
    "place": "publisher-place event-place",
    "publisher": "publisher",
    "event": "event-title event",
    "genre": "genre",
    "language": "language",
    "synopsis": "abstract",
    "isbn": "ISBN",
    "issn": "ISSN",
    "doi": "DOI",
    "pmid": "PMID",
    "url": "URL",
}
_LISTS = {"notes": "note", "codes": "call-number"}
_QUIET = Run(Reading(), Report(lambda _: None))
_DATES = ("issued", "published", "event-date", "available-date", "submitted")
# Zotero keeps in the note the variables that it has no field for.
_IN_NOTE = re.compile(r"(?i)(PMID|PMCID|DOI|arXiv): *(\S+)(?: \[[\w.-]+\])?")
_BRACKETS = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[^][{}"]++', re.DOTALL)


def sign(sample: Sample) -> int | None:
    text = "".join(sample.lines).lstrip()
    is_json = re.match(r'\[\s*\{|\{\s*"', text)
    return 0 if is_json and re.search(r'"(title|author|issued)"\s*:', text) else None


def read(source: Source, run: Run) -> Contents:
    return source.described(FORMAT.label), _descriptions(source, run)


def _items(source: Source) -> list[Any]:
    if source.size > LARGEST_FILE:
        raise Kwic360Error(
            f"{source.name} is over JSON's limit of {LARGEST_FILE:,} bytes. Export it in parts."
        )
    text = "".join(source.texts())
    steps = (1 if sign in "[{" else -1 for sign in _BRACKETS.sub("", text))
    if any(depth > DEEPEST for depth in accumulate(steps)):
        raise Kwic360Error(
            f"{source.name} is nested too deeply to be CSL-JSON: the limit is {DEEPEST} levels."
        )
    try:
        found = json.loads(text, strict=False)
    except json.JSONDecodeError as error:
        reason = f"the JSON is damaged at column {error.colno} ({error.msg}). Export it again."
        if error.msg == "Extra data" and text[error.pos] in "[{":
            reason = "a second JSON text starts here. Make one list of them, or a file of each."
        raise Kwic360Error(reason, Line(source.name, error.lineno).at()) from None
    except ValueError:
        reason = "has too long a number to be CSL-JSON"
        raise Kwic360Error(f"{source.name} {reason}. Export it again.") from None
    if isinstance(found, dict):
        # Crossref's answer has its works inside a message.
        found = found["message"] if isinstance(found.get("message"), dict) else found
        found = found.get("items") or found.get("references") or [found]
    return found if isinstance(found, list) else [found]


def _descriptions(source: Source, run: Run) -> Iterator[Description]:
    for number, item in enumerate(_items(source), 1):
        origin = f"{source.name} item {number}"
        if not isinstance(item, dict):
            run.report.leave_out(origin, "this is not an object in braces. Export it again.")
        elif source.size > LONGEST_RECORD and len(str(item)) > LONGEST_RECORD:
            run.report.leave_out(origin, TOO_LONG)
        else:
            yield Description.of_citation(origin, _citation(item, origin, run))


def _citation(item: dict[str, Any], origin: str, run: Run) -> Citation:
    left = {variable: value for variable, value in item.items() if value}

    def first(*variables: str) -> Any:
        return next((left.pop(variable) for variable in variables if variable in left), None)

    kind = _text(first("type"))
    found: dict[str, Any] = {
        "kind": kind if kind in CSL_KINDS else kind_named(kind) or kind,
        "date": _date(first(*_DATES)),
        "subtitle": _text(first("subtitle")),
    }
    for field, variables in _VARIABLES.items():
        value = first(*variables.split())
        found[field] = list(map(_name, _listed(value))) if field in ROLES else _text(value)
    for field, variable in _LISTS.items():
        found[field] = _text(first(variable)).splitlines()
    keywords = first("keyword")
    if not isinstance(keywords, list):
        keywords = _text(keywords).split(";" if ";" in _text(keywords) else ",")
    found["descriptors"] = list(map(_text, keywords + _listed(first("categories"))))
    custom = custom if isinstance(custom := first("custom"), dict) else {}
    found["identifiers"] = [f"PMCID:{_text(first('PMCID'))}"] if "PMCID" in left else []
    found["identifiers"] += map(_text, _listed(custom.get("identifiers")))
    is_marked = left.get("source") == FROM_CARDS and bool(first("source"))
    if not is_marked:
        found["notes"] = [note for note in found["notes"] if not _is_taken(note, found)]
    run.report.unused.update(list(left))
    citation = run.cited(origin, found, verbatim=is_marked)
    rest = _text(custom.get("kwic360"))
    return completed(as_from_cards(citation) if is_marked else citation, rest)


def _is_taken(note: str, found: dict[str, Any]) -> bool:
    if not (line := _IN_NOTE.fullmatch(note.strip())):
        return False
    name, value = line[1].lower(), line[2]
    if name in ("pmid", "doi"):
        found[name] = found[name] or value
        return bool(found[name] == value)
    identifier = f"{'PMCID' if name == 'pmcid' else 'arXiv'}:{value}"
    found["identifiers"] = list(dict.fromkeys([*found["identifiers"], identifier]))
    return True


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] * bool(value)


def _text(value: Any) -> str:
    """Crossref puts a text in a list."""
    first = next(iter(_listed(value)), "")
    return str(first) if type(first) in (str, int, float) else ""


def _name(written: Any) -> Name | str:
    if not isinstance(written, dict):
        return _text(written)

    def part(*keys: str) -> str:
        texts = (_text(written.get(key)).strip() for key in keys)
        return re.sub(r"(?<=['’]) ", "", " ".join(filter(None, texts)))

    if whole := part("literal") or part("name"):
        # Some programs have a person's name whole too, where they could not divide it.
        return filed(whole) if is_plainly_a_person(whole) else Name(whole, is_body=True)
    family = part("dropping-particle", "non-dropping-particle", "family")
    return Name(joined(", ", family, part("given"), part("suffix")))


def _date(issued: Any) -> str:
    if not isinstance(issued, dict):
        return _text(issued)
    first = next(iter(_listed(issued.get("date-parts"))), None)
    numbers = list(filter(None, map(_text, _listed(first)[:3])))
    # A month past the twelfth stands for a season.
    parts = (
        numbers[0] if re.fullmatch(r"1[3-6]|2[1-4]", "".join(numbers[1:2])) else "-".join(numbers)
    )
    return _text(issued.get("literal")) or parts or _text(issued.get("raw"))


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    yield b"["
    for n, item in enumerate(each_written(descriptions, report, _written)):
        yield (b",\n" if n else b"\n") + item
    yield b"\n]\n"


def _written(description: Description) -> bytes:
    citation = identified(description)
    item: dict[str, Any] = {"id": "", "type": one_line(citation.kind) or NO_KIND}
    for field, variables in _VARIABLES.items():
        value = getattr(citation, field)
        item[variables.split()[0]] = list(map(_parts, value)) if field in ROLES else one_line(value)
    for field, variable in _LISTS.items():
        item[variable] = "\n".join(map(one_line, getattr(citation, field)))
    terms = list(map(one_line, citation.descriptors))
    has_comma = any("," in term for term in terms)
    item["keyword"] = "; ".join(terms) + ";" * (len(terms) == 1) if has_comma else ", ".join(terms)
    item["number-of-pages"] = re.sub(r"^(\d+) p\.$", r"\1", item["number-of-pages"])
    if parts := dates.parts_of(citation.date):
        item["issued"] = {"date-parts": [parts]}
    elif citation.date:
        year = {"date-parts": [[int(citation.year)]]} if citation.year else {}
        item["issued"] = year | {"literal": one_line(citation.date)}
    if citation.is_from_cards:
        item |= {"publisher": one_line(citation.imprint) or item["publisher"], "source": FROM_CARDS}
    pmcids = [each for each in citation.identifiers[:1] if each.startswith("PMCID:")]
    item["PMCID"] = one_line("".join(pmcids).removeprefix("PMCID:"))
    others = list(map(one_line, citation.identifiers[len(pmcids) :]))
    item["custom"] = {"identifiers": others} if others else {}
    if rest := remainder_of(citation, _citation(item, "", _QUIET)):
        item["custom"]["kwic360"] = rest
    filled = {variable: value for variable, value in item.items() if value}
    return json.dumps(filled, ensure_ascii=False, indent=2).encode()


def _parts(name: Name) -> dict[str, str]:
    if name.is_body:
        return {"literal": one_line(name.text)}
    parts = zip(("family", "given", "suffix"), map(one_line, name.parts), strict=True)
    return {key: part for key, part in parts if part}


FORMAT = Format(
    name="csl-json", label="CSL-JSON", endings=(".json",), sign=sign, read=read, write=write
)
