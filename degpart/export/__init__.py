"""What leaves the app and does not come back: the offline page, figures, slides and results."""
