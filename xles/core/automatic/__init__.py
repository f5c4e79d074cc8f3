"""The automatic forecast. `pipeline.py` has its stages in order."""
