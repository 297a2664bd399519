"""Turns the events of a run into a storyboard: steps with a picture, a caption and a line of pseudocode."""
