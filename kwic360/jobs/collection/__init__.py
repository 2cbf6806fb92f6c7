"""A collection: the generation group NAME, of field cards, and the data set NAME.LOG."""
