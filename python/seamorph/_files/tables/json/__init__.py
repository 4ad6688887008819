"""JSON and JSON Lines, as tables of posts and as word lists."""
