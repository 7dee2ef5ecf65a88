"""Print layouts that the user can open and edit."""
