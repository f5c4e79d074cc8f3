"""Stage 2: from a grid to tables with headings."""
