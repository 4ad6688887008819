"""Tables of posts: CSV and TSV, JSON Lines, JSON, Parquet and XLSX.

Each format is a module with a subclass of `Table` that reads it, and a function that writes any
table in it with one more column.
"""
