"""Every index of a bibliography, by way of cards and a job like any other."""
