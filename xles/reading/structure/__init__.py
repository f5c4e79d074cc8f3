"""What arithmetic shows about the lines of a table: which are totals, and which may be added."""
