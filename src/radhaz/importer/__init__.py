"""From an old exhibit's file to a descriptor.

extract, layout → files → across, wrapping → measures → labels, labeled
→ options, evidence, choosing → descriptor
"""
