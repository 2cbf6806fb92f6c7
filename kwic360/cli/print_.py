"""``kwic360 print``: a listing as PDF."""

import argparse
import sys
from contextlib import closing
from pathlib import Path

from kwic360.cli.console import show_messages
from kwic360.errors import Kwic360Error, count_of
from kwic360.jobs import output_files
from kwic360.jobs.printing import require_reportlab, write_pdf
from kwic360.jobs.progress import Progress
from kwic360.render.listing import Listing
from kwic360.render.papers import GREEN_BAR, SIZES


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "listing", type=Path, metavar="LISTING", help="a listing, a job log or any text file"
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="the PDF (default: beside the listing, with .pdf for its extension)",
    )
    add_paper(parser)


def add_paper(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--paper",
        type=str.lower,
        choices=SIZES,
        help=f"for PDF: fanfold with green bars, or plain sheets to bind (default: {GREEN_BAR})",
    )


def run(arguments: argparse.Namespace) -> int:
    source: Path = arguments.listing
    require_reportlab()
    if source.is_dir():
        raise Kwic360Error(f"{source} is a folder. Name one of the listings in it.")
    if not source.exists():
        raise Kwic360Error(f"there is no file {source}. Name a listing, such as index/kwic.txt.")
    if not source.is_file():
        raise Kwic360Error(f"{source} cannot be read twice. Save it as a file, and print that.")
    listing = Listing.of(source)
    output: Path = arguments.output or source.with_suffix(".pdf")
    output_files.check_output(output, [source])
    if output.suffix.lower() in (".html", ".htm", ".txt"):
        raise Kwic360Error(f"print writes PDF, not {output.suffix}. Give -o a name that ends .pdf.")
    with closing(Progress()) as progress:
        progress.start("Printing", "pages", listing.count)
        pages, warnings = write_pdf(listing, source.name, output, arguments.paper, progress.advance)
    show_messages((), warnings, "")
    # Where the output is no file, standard output may be the PDF itself.
    told = sys.stdout if output != Path("-") and output.is_file() else sys.stderr
    print(f"Printed {count_of(pages, 'page')}: {output}", file=told)
    return 0
