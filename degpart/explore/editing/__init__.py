"""What if this edge were different? The answer to a drawing, what an edit changed, and a way to a case."""
