"""The sheet on which any series or total is picked from a list, and the hidden table that it reads."""
