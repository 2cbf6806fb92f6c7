"""Bases, each a TOML file: those that are built in, and which of them some records are in."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from kwic360.errors import Kwic360Error, Line
from kwic360.library.base.definition import Base as Base
from kwic360.library.base.reading import read_base
from kwic360.library.record import SUBFIELD, Record
from kwic360.library.report import nearest_name, quoted

FOLDER = Path(__file__).with_name("built_in")
CITATION = "citation"
# For records whose tags no base explains. They can be listed and copied, but not cited.
NO_BASE = Base(name="none", label="unknown", built_in=True)
SAMPLE = 200


@cache
def built_in_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in FOLDER.glob("*.toml")))


@cache
def built_in(name: str) -> Base:
    if name != name.lower():
        return built_in(name.lower())
    if name == NO_BASE.name:
        return NO_BASE
    if name not in built_in_names():
        mend = nearest_name(name, built_in_names())
        raise Kwic360Error(f"there is no base {quoted(name)}.{mend}")
    texts = (FOLDER / f"{name}.toml").read_text("utf-8").splitlines()
    lines = (Line(f"{name}.toml", n, text) for n, text in enumerate(texts, 1))
    return read_base(lines, name, built_in=True)


def base_for(sample: Sequence[Record]) -> Base:
    """The built-in base that most of some records fit: the first ``SAMPLE`` will do."""
    records = [record.by_tag() for record in sample]

    def fit(base: Base) -> tuple[int, int]:
        titles = base.title_tags() or base.fields.keys()
        titled = sum(not fields.keys().isdisjoint(titles) for fields in records)
        told = sum(
            any(map(test.search, fields.get(tag, ())))
            for fields in records
            for tag, test in base.telling.items()
        )
        # Where most bases have a title, a base with conditions on its codes has something else.
        plausible = told or not any(test.pattern for test in base.telling.values())
        return (told, titled) if plausible and titled and 2 * titled >= len(records) else (-1, 0)

    # MARC's 024 and 020 are not the title and the pages that they are in CDS/ISIS.
    has_indicators = any(
        record.is_standard and any(text[2:3] == SUBFIELD for _, text in record.fields)
        for record in sample
    )
    bases = (
        base for base in map(built_in, built_in_names()) if base.indicators or not has_indicators
    )
    best = max(bases, key=fit)
    return best if fit(best)[1] else NO_BASE
