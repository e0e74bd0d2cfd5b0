"""The file formats of spreadsheets."""
