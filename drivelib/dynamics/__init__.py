"""A drive as data, and what follows from it: its motion, its natural frequencies and its steady response."""
