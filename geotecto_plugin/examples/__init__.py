"""Published data from Košice and Čierny Váh."""
