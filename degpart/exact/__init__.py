"""What the paper does not do: settle any p exactly."""
