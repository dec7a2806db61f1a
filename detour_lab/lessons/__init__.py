"""Events → frames: narration, marks, panels and questions. One module a lesson."""
