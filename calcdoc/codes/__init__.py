"""Factors, tables and catalogues as data, each with its source."""
