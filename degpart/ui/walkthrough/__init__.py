"""The pieces of the Walkthrough."""
