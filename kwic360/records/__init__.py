"""EBCDIC, packed decimal, the record layouts, and text to and from cards."""
