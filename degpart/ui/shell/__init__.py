"""What stands around every page: the menu, the notices, the short path, and the exchange with the tab."""
