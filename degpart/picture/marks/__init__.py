"""What a story or a layout puts on a sheet. Each mark is defined once, as primitives, for every format."""
