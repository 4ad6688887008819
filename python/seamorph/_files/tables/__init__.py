"""Tables of posts: CSV and TSV, JSON Lines, JSON, Parquet and XLSX.

Each format has a subclass of `Table` that reads it, and a function that writes any table in it
with one more column. Word lists share the code for headers, delimiters, JSON and XLSX.
"""
