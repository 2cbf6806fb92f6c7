"""The files that ``index`` leaves: each listing as text or PDF, and one page of HTML."""

import argparse
from collections.abc import Iterable, Mapping
from pathlib import Path

import attrs

from kwic360.cli import print_, sources
from kwic360.cli.progress import Progress
from kwic360.errors import Kwic360Error
from kwic360.jobs.index.job import LISTINGS, PC
from kwic360.render.html import html_of
from kwic360.render.kinds import Bibliography, Kind, Kwic, Kwoc, Plain
from kwic360.render.listing import Listing
from kwic360.storage import disk

FORMATS = ("txt", "pdf", "html")

# Each listing's tab and kind, in the order of the tabs. The page opens at the first.
_TABS: dict[str, tuple[str, Kind]] = {
    "kwic": ("KWIC", Kwic(PC)),
    "kwoc": ("KWOC", Kwoc()),
    "authors": ("Authors", Kwoc()),
    "subjects": ("Subjects", Kwoc()),
    "bibliography": ("Bibliography", Bibliography()),
    "frequencies": ("Frequencies", Plain()),
}
_CITATIONS = "bibliography"
_PAGE = "index.html"
_MOST_NAMED = 3


def add_options(parser: argparse.ArgumentParser) -> None:
    print_.add_paper(parser)


@attrs.frozen
class Outputs:
    folder: Path
    listings: tuple[str, ...]
    formats: frozenset[str]
    paper: str | None
    title: str

    @classmethod
    def asked_by(cls, arguments: argparse.Namespace) -> "Outputs":
        """What cannot be written is refused here, before any work is done."""
        listings = tuple(name for name in LISTINGS if name in (arguments.only or LISTINGS))
        formats = frozenset(arguments.format or ["txt"])
        outputs = cls(arguments.output, listings, formats, arguments.paper, _title(arguments.files))
        if "pdf" in formats:
            print_.require_reportlab()
        elif outputs.paper:
            raise Kwic360Error("--paper is for PDF, which was not asked for. Add --format pdf.")
        if outputs.folder.exists() and not outputs.folder.is_dir():
            raise Kwic360Error(f"{outputs.folder} is a file. Give -o the name of a folder.")
        inputs = [*arguments.files, *(arguments.stop or ()), *(arguments.go or ())]
        for path in outputs.paths:
            sources.check_output(path, inputs)
        return outputs

    @property
    def listings_needed(self) -> tuple[str, ...]:
        """The page links each reference to its citation, whichever listings it shows."""
        linked = "html" in self.formats and _CITATIONS not in self.listings
        return (_CITATIONS, *self.listings) if linked else self.listings

    @property
    def paths(self) -> list[Path]:
        page = [self.folder / _PAGE] if "html" in self.formats else []
        return [*self._each("txt").values(), *self._each("pdf").values(), *page]

    def _each(self, format: str) -> dict[str, Path]:
        names = self.listings if format in self.formats else ()
        return {name: self.folder / f"{name}.{format}" for name in names}

    def write(self, printed: Mapping[str, Path], progress: Progress) -> list[Path]:
        for name, path in self._each("txt").items():
            _write(path, disk.chunks(printed[name], name))
        if self.formats == {"txt"}:
            return self.paths
        listings = {name: Listing.of(path, _TABS[name][1]) for name, path in printed.items()}
        for name, path in self._each("pdf").items():
            progress.start(path.name, "pages", listings[name].count)
            print_.write_pdf(listings[name], _TABS[name][0], path, self.paper, progress.advance)
        if "html" in self.formats:
            shown = {_TABS[name][0]: listings[name] for name in _TABS if name in self.listings}
            progress.start(_PAGE, "bytes")
            page = html_of(self.title, shown, listings[_CITATIONS])
            _write(self.folder / _PAGE, page, progress)
        progress.close()
        return self.paths


def _title(files: list[Path]) -> str:
    more = f" and {len(files) - _MOST_NAMED} more" if files[_MOST_NAMED:] else ""
    return f"Index of {', '.join(file.name for file in files[:_MOST_NAMED])}{more}"


def _write(path: Path, chunks: Iterable[bytes], progress: Progress | None = None) -> None:
    with disk.replacing(path) as file:
        for chunk in chunks:
            file.write(chunk)
            if progress:
                progress.advance(len(chunk))
