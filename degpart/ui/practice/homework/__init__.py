"""The lecturer's dialog on the Practice page: set homework, and mark it."""
