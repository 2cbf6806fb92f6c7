"""Citations to KWIC/360 cards and back: their spelling, and their references."""
