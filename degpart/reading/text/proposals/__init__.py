"""The recipes that a text allows, one group of choices in each file. A needless proposal only loses."""
