"""The forecast that chooses and combines methods by itself."""
