"""Which columns of numbers are forecast, and which of them leads."""
