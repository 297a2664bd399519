"""Homework on paper: two tasks for each student of a class, a key, and the marking of typed answers."""
