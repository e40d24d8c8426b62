MODULE Boolean = RTOrdinal() END Boolean.
