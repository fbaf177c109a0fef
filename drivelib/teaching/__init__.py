"""A personal exercise for each student, and the marking of their answers."""
