"""The search language: text, to a tree, to a function. It knows no step and no file."""
