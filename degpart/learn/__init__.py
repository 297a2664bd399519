"""Teaching material: the paper retold, rules to break, exercises, homework and the lesson."""
