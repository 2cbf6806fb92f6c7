"""Listings as PDF files."""

import sys
from collections.abc import Callable, Sequence
from contextlib import closing
from importlib import import_module
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, require_file
from kwic360.jobs import output_files
from kwic360.jobs.progress import Progress
from kwic360.render.listing import Listing
from kwic360.render.papers import GREEN_BAR


def require_reportlab() -> None:
    try:
        import_module("reportlab.pdfgen.canvas")
    except ImportError as error:
        raise Kwic360Error(
            f"PDF needs reportlab, which cannot be loaded ({error}). It comes with the extra "
            f"[pdf] of kwic360; to add it now, run: {sys.executable} -m pip install "
            "pymupdf-fonts reportlab"
        ) from None


def font_warnings() -> list[str]:
    from kwic360.render.typist import STAND_INS, fonts

    mend = f"To embed one, run: {sys.executable} -m pip install pymupdf-fonts"
    return [f"PDF is set in the viewer's own Courier. {mend}"] if fonts() == STAND_INS else []


def write_pdf(
    listings: Sequence[tuple[str, Listing]],
    output: Path,
    paper: str | None,
    work: str | None,
    advance: Callable[[], None],
) -> tuple[int, list[str]]:
    """Each listing comes after its name. Returns the number of pages, and the warnings."""
    from kwic360.render.pdf import pdf_of

    pdf = pdf_of(listings, paper or GREEN_BAR, work, advance)
    output_files.write_output(output, [pdf.data])
    names = ", ".join(name for name, _ in listings)
    return pdf.pages, [f"{names}: {warning}" for warning in pdf.warnings]


@attrs.frozen
class Printed:
    """``pages`` has the count of each file that was written."""

    pages: dict[Path, int]
    warnings: list[str]


def print_listings(
    sources: Sequence[Path], output: Path | None, paper: str | None, work: str | None, totals: bool
) -> Printed:
    """All into ``output`` or, with none, each into a PDF beside it."""
    require_reportlab()
    books: dict[Path, list[tuple[str, Listing]]] = {}
    for source in dict.fromkeys(sources):
        listing, book = _listing(source), output or source.with_suffix(".pdf")
        output_files.check_output(book, sources)
        if book.suffix.lower() in (".html", ".htm", ".txt"):
            raise Kwic360Error(
                f"print writes PDF, not {book.suffix}. Give -o a name that ends .pdf."
            )
        if book in books and not output:
            raise Kwic360Error(
                f"two listings would become {book}. Rename one, or bind them with -o."
            )
        if totals or listing.listed:
            shown = listing if totals else listing.without_totals()
            books.setdefault(book, []).append((source.name, shown))
    if not books:
        raise Kwic360Error("nothing is listed but messages and totals. Leave out --no-totals.")
    printed = Printed({}, font_warnings())
    with output_files.together(), closing(Progress()) as progress:
        for book, listings in books.items():
            progress.start("Printing", "pages", sum(listing.count for _, listing in listings))
            printed.pages[book], warnings = write_pdf(listings, book, paper, work, progress.advance)
            printed.warnings.extend(warnings)
    return printed


def _listing(source: Path) -> Listing:
    require_file(source, "Name a listing in text, as 'kwic360 index --format txt' makes.")
    return Listing.of(source)
