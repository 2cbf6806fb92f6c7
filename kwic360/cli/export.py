"""``kwic360 export``: documents as RIS, CSV or ISO 2709."""

import argparse
from pathlib import Path

from kwic360.cli import options, sources
from kwic360.errors import Kwic360Error
from kwic360.jobs.export import FORMATS, Format, export
from kwic360.punching import collating

_SUFFIXES = {suffix: format for format in FORMATS.values() for suffix in format.suffixes}


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_source(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="the export (default: standard output)"
    )
    parser.add_argument(
        "--format",
        type=str.lower,
        choices=FORMATS,
        help="marc is standard ISO 2709, and isis its CDS/ISIS dialect "
        f"(default: by the extension of FILE: {', '.join(_SUFFIXES)})",
    )
    sources.add_options(parser)
    options.add_home(parser)
    options.add_memory(parser)


def run(arguments: argparse.Namespace) -> int:
    format = _format(arguments.format, arguments.output)
    sources.check_output(arguments.output, [arguments.source])
    report = sources.new_report(arguments)
    with sources.sorted_cards(arguments.source, arguments) as cards:
        documents = collating.documents(cards.blocks, arguments.source, report)
        sources.write_output(arguments.output, export(documents, arguments.source, format, report))
    report.summarise(f"exported as {format.description}")
    return max(cards.status, report.status)


def _format(name: str | None, output: Path | None) -> Format:
    if name:
        return FORMATS[name]
    if output and output.suffix.lower() in _SUFFIXES:
        return _SUFFIXES[output.suffix.lower()]
    raise Kwic360Error(
        f"say which format to write: give -o a name that ends in {', '.join(_SUFFIXES)}, "
        f"or give --format {', '.join(FORMATS)}."
    )
