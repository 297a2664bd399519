"""From bytes to text: archives, workbooks and encodings."""
