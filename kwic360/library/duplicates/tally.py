"""A count of the plainest duplicates, so cheap that it is made whenever sources are read."""

from string import ascii_lowercase, ascii_uppercase, punctuation

import numpy as np
from numpy.typing import NDArray

from kwic360.library.citation import Citation

_LOWER = bytes.maketrans(ascii_uppercase.encode(), ascii_lowercase.encode())
_SIGNS = f"{punctuation} ".encode()
_NONE = hash(b"")
_BUNDLE = 400


class Tally:
    """Keeps four numbers for each record, which are worked out for many at a time."""

    def __init__(self) -> None:
        self._latest: list[Citation] = []
        self._hashes: list[NDArray[np.int64]] = [np.empty((0, 4), np.int64)]

    def add(self, citation: Citation) -> None:
        self._latest.append(citation)
        if len(self._latest) == _BUNDLE:
            self._hash_latest()

    def add_all(self, hashes: NDArray[np.int64]) -> None:
        """Those of a tally in a fork of this process. Any other would hash a text otherwise."""
        self._hashes.append(hashes)

    def hashes(self) -> NDArray[np.int64]:
        self._hash_latest()
        return np.concatenate(self._hashes)

    def _hash_latest(self) -> None:
        latest, self._latest = self._latest, []
        columns = (
            [
                c.title and f"{c.title}{c.date[:4]}{c.authors[0].text[:3] if c.authors else ''}"
                for c in latest
            ],
            [c.doi for c in latest],
            [c.volume for c in latest],
            [c.pages and c.pages.partition("-")[0] for c in latest],
        )
        hashes = np.full((len(latest), len(columns)), _NONE, np.int64)
        for n, texts in enumerate(columns):
            if any(texts):
                # One pass over them all is far quicker than one over each.
                whole = "\0".join(texts).encode(errors="replace")
                plain = whole.translate(_LOWER, b"" if n else _SIGNS).split(b"\0")
                hashes[:, n] = np.fromiter(map(hash, plain), np.int64, len(latest))
        self._hashes.append(hashes)

    @property
    def repeats(self) -> int:
        """Records with the DOI of another; or its title, year and first author, unless the two
        differ in DOI, volume or first page."""
        rows = self.hashes()
        rows = rows[np.lexsort((*rows.T[::-1], rows[:, 1] == _NONE, rows[:, 0]))]
        this, before = rows[1:], rows[:-1]
        agree = (this == before) | (this == _NONE) | (before == _NONE)
        repeated = np.zeros(len(rows), bool)
        repeated[1:] = agree.all(axis=1) & (this[:, 0] == before[:, 0]) & (this[:, 0] != _NONE)
        dois = rows[~repeated & (rows[:, 1] != _NONE), 1]
        return int(repeated.sum()) + len(dois) - len(set(dois.tolist()))
