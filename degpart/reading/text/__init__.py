"""Reads *typed text*: what people type and tools print, which has no specification.

Such a text is read by a *recipe*, which says where its entries end and what they mean. `typed_text` is the
entry point, and docs/formats.md describes the whole method.
"""
