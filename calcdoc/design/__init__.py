"""Which checks run and in what order, the search for a length, and own chapters."""
