"""The keys: trees to a validated, frozen model."""
