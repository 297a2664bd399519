"""Read answers in the many forms in which students type them."""
