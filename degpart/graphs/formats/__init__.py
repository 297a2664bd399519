"""One module a family of file formats. `registry` lists them, and `graphs.reading` is the way in."""
