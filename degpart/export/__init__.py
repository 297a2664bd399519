"""Write a run as a file for use outside the app: an offline page, a figure, slides, or the result."""
