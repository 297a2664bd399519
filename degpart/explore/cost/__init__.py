"""What a run costs: reads and time, on graphs of doubling size."""
