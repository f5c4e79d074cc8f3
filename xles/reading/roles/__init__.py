"""Stage 3: what each column and row of a table is for."""
