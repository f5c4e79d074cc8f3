"""All that is said about the series of a reading, worked out before anything is drawn."""
