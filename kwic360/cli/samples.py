"""``kwic360 samples``: copy the sample jobs and decks, and the procedures, into a folder."""

import argparse
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.jobs import output_files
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
        arguments.folder / name / path.name: path.read_bytes()
        for name, folder in folders.items()
        for path in sorted(folder.iterdir())
    }
    changed = [str(p) for p, content in samples.items() if p.exists() and p.read_bytes() != content]
    if changed:
        raise Kwic360Error(
            f"these files are there already, and differ from the samples: {', '.join(changed)}. "
            "Nothing was copied. Move them, or give another folder."
        )
    with output_files.together():
        for path, content in samples.items():
            output_files.write_output(path, [content])
    print(f"Copied {len(samples)} files. Now try:\n  cd {arguments.folder}")
    print("  kwic360 submit jcl/papers.jcl")
    return 0
