"""``kwic360 export``: documents as RIS, CSV or ISO 2709."""

import argparse
from pathlib import Path

from kwic360.cli import sources
from kwic360.errors import Kwic360Error
from kwic360.jobs import output_files, punch
from kwic360.jobs.export import FORMATS, Format, export
from kwic360.punching import collating

_SUFFIXES = {suffix: format for format in FORMATS.values() for suffix in format.suffixes}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sources", nargs=1, metavar="SOURCE")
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


def run(arguments: argparse.Namespace) -> int:
    format = _format(arguments.format, arguments.output)
    output_files.check_output(arguments.output, [arguments.sources[0]])
    report = sources.new_report(arguments)
    with punch.sorted_cards(given := sources.asked_by(arguments)) as cards:
        documents = collating.documents(cards, arguments.sources[0], report)
        output_files.write_output(
            arguments.output, export(documents, arguments.sources[0], format, report)
        )
    report.summarise(f"exported as {format.description}")
    return max(given.report.status, report.status)


def _format(name: str | None, output: Path | None) -> Format:
    if name:
        return FORMATS[name]
    if output and output.suffix.lower() in _SUFFIXES:
        return _SUFFIXES[output.suffix.lower()]
    raise Kwic360Error(
        f"say which format to write: give -o a name that ends in {', '.join(_SUFFIXES)}, "
        f"or give --format {', '.join(FORMATS)}."
    )
