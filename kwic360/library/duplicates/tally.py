"""A count of the plainest duplicates, so cheap that it is made whenever sources are read."""

from array import array
from string import ascii_lowercase, ascii_uppercase, punctuation

import numpy as np

from kwic360.library.citation import Citation

_LOWER = bytes.maketrans(ascii_uppercase.encode(), ascii_lowercase.encode())
_SIGNS = f"{punctuation} ".encode()
_NONE = hash("")


class Tally:
    """Keeps four numbers for each record."""

    def __init__(self) -> None:
        self._hashes = array("q")

    def add(self, citation: Citation) -> None:
        title = citation.title.encode("utf-8", "replace").translate(_LOWER, _SIGNS)
        name = citation.authors[0].text[:3].lower() if citation.authors else ""
        self._hashes.extend(
            (
                hash((title, citation.date[:4], name)) if title else _NONE,
                hash(citation.doi.lower()),
                hash(citation.volume),
                hash(citation.pages.partition("-")[0]),
            )
        )

    @property
    def repeats(self) -> int:
        """Records with the DOI of another; or its title, year and first author, unless the two
        differ in DOI, volume or first page."""
        rows = np.frombuffer(self._hashes, np.int64).reshape(-1, 4)
        rows = rows[np.lexsort((*rows.T[::-1], rows[:, 1] == _NONE, rows[:, 0]))]
        this, before = rows[1:], rows[:-1]
        agree = (this == before) | (this == _NONE) | (before == _NONE)
        repeated = np.zeros(len(rows), bool)
        repeated[1:] = agree.all(axis=1) & (this[:, 0] == before[:, 0]) & (this[:, 0] != _NONE)
        dois = rows[~repeated & (rows[:, 1] != _NONE), 1]
        return int(repeated.sum()) + len(dois) - len(np.unique(dois))
