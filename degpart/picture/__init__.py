"""Pictures of a graph: layouts, close-ups, styles and marks.

Nothing here knows the algorithm or a caption.
"""
