"""Two tasks for each student of a class, on paper, and their marks."""
