"""What any page may show."""
