"""What a lesson is made of, and the rules for drawing it."""
