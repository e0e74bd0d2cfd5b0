"""A pile in a slope."""
