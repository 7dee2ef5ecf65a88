"""The reports of an adjusted and of a planned network."""
