"""Map styles that read on aerial imagery and for colour-blind readers."""
