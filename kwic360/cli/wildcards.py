"""Wildcards such as ``*.bib``, which the shells of Windows leave for the program to expand."""

import glob
import os
from collections.abc import Iterable

from kwic360.storage import places


def expanded(names: Iterable[str]) -> list[str]:
    """Each name, or on Windows the files that it matches. One that matches nothing stays."""
    if not places.ON_WINDOWS:
        return list(names)
    return [found for name in names for found in _matches(name) or [name]]


def _matches(name: str) -> list[str]:
    if not ("*" in name or "?" in name):
        return []
    # Brackets are ordinary characters there, and browsers put them in names: refs[1].bib.
    found = glob.glob(name.replace("[", "[[]"))  # noqa: PTH207 - it may be an absolute path
    return sorted(filter(os.path.isfile, found), key=str.casefold)
