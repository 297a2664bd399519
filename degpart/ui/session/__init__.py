"""All that belongs to one visitor."""
