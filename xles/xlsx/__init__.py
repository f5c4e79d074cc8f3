"""Changes xlsx files at the level of their zip and XML, leaving all else in them as it is."""

from xles.xlsx.cell import Error
from xles.xlsx.results import store_results, with_known_results

__all__ = ["Error", "store_results", "with_known_results"]
