"""What all stages share: the grid of cells, and what one cell or word means."""
