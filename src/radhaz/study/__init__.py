"""The finding: the outcome, the categories, the reasons for a draft, and their remedies."""
