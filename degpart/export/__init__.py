"""What leaves the app: links, saved runs, the offline page, figures and results."""
