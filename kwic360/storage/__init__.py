"""How a write becomes real: the disk, locks, the catalog, the home and its volume."""
