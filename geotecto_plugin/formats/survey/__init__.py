"""Survey files, recognised by their content."""

from .files import read_survey
from .survey import Survey

__all__ = ["Survey", "read_survey"]
