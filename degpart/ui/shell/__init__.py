"""What stands around every page: the menu, the notices, the tour, and the exchange with the browser's tab."""
