(* The module that exports "Main" is the main program. Its body runs after
   those of the modules that it uses. *)

INTERFACE Main;
END Main.
