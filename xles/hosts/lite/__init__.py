"""The functions for xlwings Lite, which runs Python inside Excel for Mac, the web and Windows."""
