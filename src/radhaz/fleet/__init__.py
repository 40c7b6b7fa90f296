"""This package reads a table of stations: a spreadsheet in which each row describes one."""
