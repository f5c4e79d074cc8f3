"""Checks records against themselves: which rows belong in one amount."""
