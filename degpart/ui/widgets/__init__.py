"""What any page may show. None of it knows the visitor’s run."""
