"""The formats. Of two whose signs are on the same line, the one named first is taken."""

from functools import cache
from importlib import import_module

from kwic360.formats.format import Format

# Each module has a FORMAT, or several FORMATS, and is imported only when it is asked for.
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
    **dict.fromkeys(("nbib", "ovid", "ris", "wos", "wos-tab"), "tagged_text"),
    **dict.fromkeys(("endnote", "endnote-xml", "refworks"), "tagged_text"),
    "bibtex": "bibtex",
    "csv": "sheet",
    "titles": "titles",
}
NAMES = tuple(_MODULES)


@cache
def format_named(name: str) -> Format:
    module = import_module(f"kwic360.formats.{_MODULES[name]}")
    formats: list[Format] = getattr(module, "FORMATS", None) or [module.FORMAT]
    return next(format for format in formats if format.name == name)


def every_format() -> list[Format]:
    return list(map(format_named, NAMES))
