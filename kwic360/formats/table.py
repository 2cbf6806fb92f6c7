"""The formats. Of two whose signs are on the same line, the one named first is taken."""

from functools import cache
from importlib import import_module

from kwic360.formats.format import Format

# Each module has a FORMAT, and is imported only when it is asked for.
_MODULES = {
    "marc": "marc",
    "isis": "isis",
    "mst": "isis_master",
    "workbook": "workbook",
    "fields": "fields",
    "cards": "deck",
    "marcxml": "marcxml",
    "mrk": "marc_text",
    "csl-json": "csl",
    "worksheet": "worksheets",
    "ris": "ris",
    "bibtex": "bibtex",
    "csv": "sheet",
    "titles": "titles",
}
NAMES = tuple(_MODULES)


@cache
def format_named(name: str) -> Format:
    format: Format = import_module(f"kwic360.formats.{_MODULES[name]}").FORMAT
    return format


def every_format() -> list[Format]:
    return list(map(format_named, NAMES))
