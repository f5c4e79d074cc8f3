"""A budget: finding it in a file, and reading its figures."""
