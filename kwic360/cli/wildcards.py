"""Wildcards such as ``*.bib``, which the shells of Windows leave for the program to expand."""

import glob
import os
import re
from collections.abc import Sequence
from itertools import pairwise

from kwic360.storage import places


def expanded(argv: Sequence[str]) -> list[str]:
    """On Windows, the command line with each pattern replaced by its files, if it has any."""
    if not places.ON_WINDOWS:
        return list(argv)
    words = list(argv[:1])
    for before, word in pairwise(argv):
        # Quotes do not reach us, so WAT* could be a search. There it needs a dot or a folder.
        may_be_text = argv[0] == "search" or before.startswith("-")
        is_pattern = re.search("[*?]", word) and (re.search(r"[./\\]", word) or not may_be_text)
        words += (_matches(word) if is_pattern else []) or [word]
    return words


def _matches(pattern: str) -> list[str]:
    # Brackets are ordinary characters there, and browsers put them in names: refs[1].bib.
    found = glob.glob(pattern.replace("[", "[[]"))  # noqa: PTH207 - it may be an absolute path
    files = sorted(filter(os.path.isfile, found), key=str.casefold)
    # A file must not be taken for an option.
    return [f".{os.sep}{name}" if name.startswith("-") else name for name in files]
