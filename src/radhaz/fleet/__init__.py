"""A table of stations: a spreadsheet in which each row describes one station."""
