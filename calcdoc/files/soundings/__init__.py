"""The file formats of cone penetration tests."""
