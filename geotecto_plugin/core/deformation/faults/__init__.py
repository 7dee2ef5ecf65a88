"""The motion of one side of a fault against the other."""
