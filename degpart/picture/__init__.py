"""What can be drawn: layouts, close-ups and marks. It knows nothing of the algorithm or the captions."""
