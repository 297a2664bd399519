"""Events become steps: a picture, a caption and a lit line of pseudocode each."""
