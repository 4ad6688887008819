"""Excel workbooks, as tables of posts and as word lists. They need the extra `xlsx`."""
