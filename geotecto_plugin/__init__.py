"""Everything but the Processing algorithms."""
