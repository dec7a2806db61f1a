"""The distance oracle for f failed edges or vertices (§4, §6)."""
