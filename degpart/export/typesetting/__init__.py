"""Text and figures in a PDF, whatever the document."""
