"""Turns bytes into text: unpacks archives and workbooks, and decodes characters."""
