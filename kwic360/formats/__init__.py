"""The file formats, a module or a folder each, and the table of them."""
