"""The graphs that come with the app: samples, real networks and generators."""
