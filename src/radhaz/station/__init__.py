"""This package reads a descriptor into a model, or reports every error in it with its line."""
