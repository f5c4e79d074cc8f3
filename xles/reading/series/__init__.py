"""Stage 4: from tables and their roles to regular series."""
