INTERFACE Log;

VAR stacks := 0;

PROCEDURE Note(text: TEXT);

END Log.
