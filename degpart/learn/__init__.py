"""Teaching: the paper retold, rules to break, exercises, and the lesson."""
