"""Writes calculations from the packs' examples, in varied styles, most of them with one planted slip."""
