"""What the KWIC programs share: documents, words, merging, selection, statistics."""
