"""The sheets that make a report a plan, and reading them back for the next report."""
