"""The browser's side: a folder of JavaScript for each component, and the JSON that they are given."""
