"""The CDS/ISIS formatting language: text, to a tree, to a function. It knows no step and no file.

``format.Format`` and ``fst.Table`` are the two ways in.
"""
