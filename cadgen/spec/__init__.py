"""Users' files: reading specs, tables and quantities, the errors in them, and writing safely."""
