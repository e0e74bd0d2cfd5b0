"""The direct CPT methods for driven piles."""
