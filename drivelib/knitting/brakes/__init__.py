"""Brakes that stop the machine."""
