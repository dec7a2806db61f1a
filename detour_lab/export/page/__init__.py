"""Laying out a frame on paper, as shapes that any writer can draw."""
