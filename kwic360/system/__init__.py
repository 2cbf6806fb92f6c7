"""Internal. All that a program may touch: its step, data sets, the catalog, the printer."""
