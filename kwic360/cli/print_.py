"""``kwic360 print``: a listing as PDF. ``index`` makes its PDFs through here too."""

import argparse
import sys
from collections.abc import Callable
from contextlib import closing
from importlib import import_module
from pathlib import Path

from kwic360.cli import sources
from kwic360.cli.console import show_messages
from kwic360.cli.progress import Progress
from kwic360.errors import Kwic360Error, count_of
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


def require_reportlab() -> None:
    try:
        import_module("reportlab.pdfgen.canvas")
    except ImportError as error:
        raise Kwic360Error(
            f"PDF needs reportlab, which cannot be loaded ({error}). It comes with the extra "
            f"[pdf] of kwic360; to add it now, run: {sys.executable} -m pip install reportlab"
        ) from None


def write_pdf(
    listing: Listing, name: str, output: Path, paper: str | None, advance: Callable[[], None]
) -> int:
    """Returns the number of pages."""
    from kwic360.render.pdf import pdf_of

    pdf = pdf_of(listing, paper or GREEN_BAR, name, advance)
    sources.write_output(output, [pdf.data])
    show_messages((), [f"{name}: {warning}" for warning in pdf.warnings], "")
    return pdf.pages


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
    sources.check_output(output, [source])
    if output.suffix.lower() in (".html", ".htm", ".txt"):
        raise Kwic360Error(f"print writes PDF, not {output.suffix}. Give -o a name that ends .pdf.")
    with closing(Progress()) as progress:
        progress.start("Printing", "pages", listing.count)
        pages = write_pdf(listing, source.name, output, arguments.paper, progress.advance)
    # Where the output is no file, standard output may be the PDF itself.
    told = sys.stdout if output != Path("-") and output.is_file() else sys.stderr
    print(f"Printed {count_of(pages, 'page')}: {output}", file=told)
    return 0
