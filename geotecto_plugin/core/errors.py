"""The one family of errors. Their text is meant for the user: it says what is wrong, where, and what to do."""


class GeotectoError(Exception):
    """Base of every error that Geotecto raises on purpose."""


class InputError(GeotectoError):
    """The input cannot be used as it is."""


class ComputationError(GeotectoError):
    """The input was read, but gives no trustworthy result."""


class CancelledError(GeotectoError):
    """Raised by a progress callback to stop the work."""
