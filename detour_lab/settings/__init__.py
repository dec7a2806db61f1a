"""What the learner chose, and the link that stores it."""
