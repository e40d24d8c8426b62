MODULE Integer = RTOrdinal() END Integer.
