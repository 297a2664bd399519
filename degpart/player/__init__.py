"""The browser side: the files of the player, and the data that they are given."""
