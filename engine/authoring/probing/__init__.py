"""Varies a pack's examples, to find the ways in which a bad design could pass."""
