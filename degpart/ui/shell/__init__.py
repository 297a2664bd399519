"""What stands around every page: the menu, the notices, and the tab’s copy of the session."""
