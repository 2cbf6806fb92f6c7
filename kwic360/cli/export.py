"""``kwic360 export``: any sources in one format."""

import argparse
from pathlib import Path

from kwic360.cli import sources
from kwic360.jobs import export


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_sources(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="the export (default: standard output)"
    )
    formats = export.formats()
    endings = (ending for format in formats.values() for ending in format.endings)
    parser.add_argument(
        "--format",
        type=str.lower,
        choices=formats,
        help="marc is standard ISO 2709, isis its CDS/ISIS dialect, and unisist a UNISIST tape "
        f"(default: by the extension of FILE: {', '.join(endings)})",
    )
    sources.add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    format = export.format_for(arguments.format, arguments.output)
    given = sources.asked_by(arguments)
    export.export(given, format, arguments.output)
    return given.report.status
