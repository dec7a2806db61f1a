"""Replacement paths in Õ(m√n) time (§3, §5), and k simple shortest paths from them."""
