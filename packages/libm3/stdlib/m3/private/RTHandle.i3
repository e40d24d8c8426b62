(* What the handles on the host's files have in common. *)

INTERFACE RTHandle;

IMPORT File, RTFile;

TYPE Fields = File.Public OBJECT file: RTFile.T := NIL END;

REVEAL File.T <: Fields;

CONST BufferSize = 16384;
(* Of a reader or writer on a handle. *)

PROCEDURE Wrap(f: RTFile.T): File.T;
(* Return a handle of the subtype that suits "f". *)

PROCEDURE Status(READONLY facts: RTFile.Facts): File.Status;

PROCEDURE Idle(VAR round: CARDINAL);
(* Pause between two tries at something that was not ready, for longer as
   "round" rises from zero. The host never blocks, so other threads can run. *)

END RTHandle.
