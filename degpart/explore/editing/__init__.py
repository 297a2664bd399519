"""For the Draw page: a result in words, what an edit has changed, and edge switches that lead to a case."""
