"""Writes one result, graph or sweep. `formats` strings these together for a batch."""
