"""Detour Lab: what happens to shortest paths when edges fail."""
