"""Changes a pack's limits, constants and cells, to see whether its examples notice."""
