"""``kwic360 samples``: copy the sample jobs and decks, and the procedures, into a folder."""

import argparse
from pathlib import Path

from kwic360.jobs.copies import copy_into
from kwic360.library import base, conversions
from kwic360.runner.procedures import CATALOGED

_PACKAGE = Path(__file__).resolve().parents[1]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        type=Path,
        metavar="DIR",
        help="where to put jcl/, decks/, proclib/, bases/ and conversions/",
    )


def run(arguments: argparse.Namespace) -> int:
    # A wheel holds the samples inside the package; a checkout has them beside it.
    root = _PACKAGE / "samples" if (_PACKAGE / "samples").is_dir() else _PACKAGE.parent
    folders = {
        "jcl": root / "jcl",
        "decks": root / "decks",
        "proclib": CATALOGED,
        "bases": base.FOLDER,
        "conversions": conversions.FOLDER,
    }
    samples = {
        f"{name}/{path.name}": path
        for name, folder in folders.items()
        for path in sorted(folder.iterdir())
    }
    copied = copy_into(arguments.folder, samples)
    print(f"Copied {copied} files. Now try:\n  cd {arguments.folder}")
    print("  kwic360 submit jcl/papers.jcl")
    return 0
