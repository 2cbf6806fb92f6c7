"""The files that ``journal`` leaves: each listing as text, the PDF, and the page of HTML."""

import re
import sys
from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, printable
from kwic360.jobs import output_files
from kwic360.jobs.journal.job import LISTINGS
from kwic360.jobs.journal.styles import STYLE_SHEET, TEMPLATE, Style
from kwic360.jobs.progress import Progress
from kwic360.render.journal import html, text
from kwic360.render.journal.galley import Journal
from kwic360.storage import disk

FORMATS = ("txt", "pdf", "html")
PAPERS = ("a4", "letter")

_OUR_HEADING = re.compile(rb".*: .* \d{4}-\d\d-\d\d PAGE 1\r?\n")
_MOST_NAMED = 5


@attrs.frozen(kw_only=True)
class Outputs:
    """``numbered`` is for the records, with their numbers, as worksheets."""

    folder: Path
    formats: frozenset[str]
    paper: str | None = None
    numbered: Path | None = None

    def check(self, inputs: Sequence[str | Path]) -> None:
        """What cannot be written is refused here, before any work is done."""
        if "pdf" in self.formats:
            _require_typst()
        elif self.paper:
            raise Kwic360Error("--paper is for PDF, which was not asked for. Add --format pdf.")
        if self.folder.exists() and not self.folder.is_dir():
            raise Kwic360Error(f"{self.folder} is a file. Give -o the name of a folder.")
        paths = [*self._listings().values(), *map(self._whole, self.formats - {"txt"})]
        if self.numbered and self.numbered.resolve() in map(Path.resolve, paths):
            raise Kwic360Error(f"{self.numbered} is for a listing. Give --numbered another name.")
        for path in (*paths, self.numbered):
            output_files.check_output(path, inputs)

    def _listings(self) -> dict[str, Path]:
        return {name: self.folder / f"{name}.txt" for name in LISTINGS if "txt" in self.formats}

    def _whole(self, format: str) -> Path:
        return self.folder / f"journal.{format}"

    def write(
        self,
        journal: Journal,
        style: Style,
        worksheets: Iterable[bytes],
        origin_of: Callable[[str], str],
        progress: Progress,
    ) -> tuple[list[Path], list[str]]:
        """The files change all together. Returns those that were written, and the warnings."""
        files: dict[Path, Iterable[bytes]] = {}
        warnings: list[str] = []
        if "pdf" in self.formats:
            from kwic360.render.journal.pdf import pdf_of

            progress.start("Typesetting", "pages")
            template, paper = style.path_of(TEMPLATE), self.paper or "a4"
            pdf = pdf_of(journal, template, style.fonts, paper, progress.advance)
            files[self._whole("pdf")] = [pdf.data]
            warnings = [_no_font(origin_of(each), text) for each, text in pdf.lacking.items()]
        if "html" in self.formats:
            files[self._whole("html")] = html.page_of(journal, style.text_of(STYLE_SHEET))
        listings = self._listings()
        for galley in journal.galleys if listings else ():
            files[listings.pop(galley.name)] = text.listing_of(journal, galley)
        if self.numbered:
            files[self.numbered] = worksheets
        with output_files.together():
            for path, chunks in files.items():
                output_files.write_output(path, chunks)
        # One from an earlier run would pass for a list of this journal.
        for path in filter(_is_our_listing, listings.values()):
            disk.remove(path)
        return list(files), warnings


def _require_typst() -> None:
    try:
        for module in ("typst", "pypdf"):
            import_module(module)
    except ImportError as error:
        raise Kwic360Error(
            f"the PDF needs typst and pypdf, which cannot be loaded ({error}). They come with the "
            f"extra [journal] of kwic360; to add them now, run: {sys.executable} -m pip install "
            '"typst>=0.15,<0.16" pypdf\nOr do without the PDF: give --format txt,html.'
        ) from None


def _is_our_listing(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return bool(_OUR_HEADING.fullmatch(file.readline(1000)))


def _no_font(origin: str, characters: str) -> str:
    named = ", ".join(f"{printable(c)} (U+{ord(c):04X})" for c in characters[:_MOST_NAMED])
    more = f" or {rest} more" if (rest := len(characters[_MOST_NAMED:])) else ""
    return (
        f"{origin}: no font has {named}{more}, so the PDF has Latin letters or a code in brackets. "
        "Install a font, such as one of Noto, or put one in the folder fonts of a --style."
    )
