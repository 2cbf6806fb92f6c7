"""A listing as a PDF file."""

import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.jobs import output_files
from kwic360.render.listing import Listing
from kwic360.render.papers import GREEN_BAR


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
) -> tuple[int, list[str]]:
    """Returns the number of pages, and the warnings."""
    from kwic360.render.pdf import pdf_of

    pdf = pdf_of(listing, paper or GREEN_BAR, name, advance)
    output_files.write_output(output, [pdf.data])
    return pdf.pages, [f"{name}: {warning}" for warning in pdf.warnings]
