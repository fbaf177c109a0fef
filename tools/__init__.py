"""Helpers for those who write the book."""
