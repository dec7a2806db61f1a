"""Frames → files: HTML, figures, slides, worksheets, tables and traces."""
