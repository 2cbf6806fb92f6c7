"""The files that ``index`` leaves: each listing as text or PDF, and one page of HTML."""

import argparse
from collections.abc import Mapping
from pathlib import Path

import attrs

from kwic360.cli import sources
from kwic360.cli.index.job import LISTINGS
from kwic360.cli.index.progress import Progress
from kwic360.system import disk
from kwic360.system.errors import Kwic360Error

FORMATS = ("txt",)


def add_options(parser: argparse.ArgumentParser) -> None:
    pass


@attrs.frozen
class Outputs:
    folder: Path
    listings: tuple[str, ...]
    formats: frozenset[str]

    @classmethod
    def asked_by(cls, arguments: argparse.Namespace) -> "Outputs":
        """What cannot be written is refused here, before any work is done."""
        listings = tuple(name for name in LISTINGS if name in (arguments.only or LISTINGS))
        outputs = cls(arguments.output, listings, frozenset(arguments.format or ["txt"]))
        if outputs.folder.exists() and not outputs.folder.is_dir():
            raise Kwic360Error(f"{outputs.folder} is a file. Give -o the name of a folder.")
        inputs = [*arguments.files, *(arguments.stop or ()), *(arguments.go or ())]
        for name in listings:
            sources.check_output(outputs.folder / f"{name}.txt", inputs)
        return outputs

    @property
    def listings_needed(self) -> tuple[str, ...]:
        return self.listings

    def write(self, printed: Mapping[str, Path], progress: Progress) -> list[Path]:
        written = []
        for name in self.listings:
            written.append(self.folder / f"{name}.txt")
            with disk.replacing(written[-1]) as file:
                for chunk in disk.chunks(printed[name], name):
                    file.write(chunk)
        return written
