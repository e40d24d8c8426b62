MODULE WideChar = RTOrdinal() END WideChar.
