MODULE Axis = RTOrdinal() END Axis.
