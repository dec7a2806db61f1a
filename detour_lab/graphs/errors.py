"""The one error that reading a graph raises."""


class GraphFileError(ValueError):
    """A graph could not be read. The message names the cause and what to try."""
