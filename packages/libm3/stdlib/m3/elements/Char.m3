MODULE Char = RTOrdinal() END Char.
