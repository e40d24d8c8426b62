import { expect, it } from "vitest";
import { expectValues, program } from "./support/programs.ts";

const declarations = `
TYPE Job = Thread.SizedClosure;
VAR m := NEW(Thread.Mutex); c := NEW(Thread.Condition); open := FALSE; t, u: Thread.T; size: CARDINAL;
PROCEDURE Pass(job: Job): REFANY =
  BEGIN
    LOCK m DO WHILE NOT open DO Thread.Wait(m, c) END END;
    RETURN Thread.Self()
  END Pass;
PROCEDURE Sleep(job: Job): REFANY =
  BEGIN
    TRY
      IF job.stackSize = 0 THEN Thread.AlertPause(1.0D6) ELSE LOCK m DO Thread.AlertWait(m, c) END END
    EXCEPT Thread.Alerted => RETURN "alerted"
    END;
    RETURN "woken"
  END Sleep;
PROCEDURE Fork(stackSize := 0): Thread.T =
  BEGIN RETURN Thread.Fork(NEW(Job, apply := Sleep, stackSize := stackSize)) END Fork;`;

it("offers every operation on threads", () =>
  expectValues(
    [
      [
        `t := Thread.Fork(NEW(Job, apply := Pass)); u := Thread.Fork(NEW(Job, apply := Pass)); Scheduler.Yield();
        Thread.Acquire(m); open := TRUE; Thread.Broadcast(c); Thread.Release(m) => B(Thread.Join(t) = t AND Thread.Join(u) = u)`,
        "TRUE",
      ],
      ["t := Fork(); Thread.Alert(t) => Thread.Join(t)", "alerted"],
      ["t := Fork(1); Scheduler.Yield(); Thread.Signal(c) => Thread.AlertJoin(t)", "woken"],
      ["t := Fork(1); Thread.Alert(Thread.Self()) => Thread.AlertJoin(t)", "raises Thread.Alerted"],
      ["Thread.Alert(Thread.Self()) => B(Thread.TestAlert()) & B(Thread.TestAlert())", "TRUEFALSE"],
      [
        "Thread.MinDefaultStackSize(9000000); Thread.IncDefaultStackSize(1) => I(Thread.GetDefaultStackSize())",
        9000001,
      ],
    ],
    { declarations, raises: ["Thread.Alerted"] },
  ));

it("lets other threads run while one waits for standard input", async () => {
  const run = await program(
    "EVAL Thread.Fork(NEW(Thread.Closure, apply := Prompt)); IO.Put(IO.GetLine())",
    'PROCEDURE Prompt(cl: Thread.Closure): REFANY = BEGIN Thread.Pause(0.001D0); IO.Put("name? "); RETURN NIL END Prompt;',
  );
  // The input arrives only in answer to the prompt.
  const stdin = (stdout) => (stdout === "name? " ? "Ada\n" : undefined);
  expect((await run({ stdin })).stdout).toBe("name? Ada");
});

it("ends a wait for standard input on an alert", async () => {
  const run = await program(
    "WITH t = Thread.Fork(NEW(Thread.Closure, apply := Read)) DO Thread.Alert(t); Say(Thread.Join(t)) END",
    `PROCEDURE Read(cl: Thread.Closure): REFANY =
       BEGIN TRY RETURN Rd.GetLine(Stdio.stdin) EXCEPT Thread.Alerted => RETURN "alerted" END END Read;`,
  );
  expect((await run({ stdin: () => undefined })).stdout).toBe("alerted\n");
});

it("names and raises runtime errors, and knows where it is", () =>
  expectValues(
    [
      ["RuntimeError.Tag(RuntimeError.T.AssertFailed)", "<*ASSERT*> failed."],
      ["RuntimeError.Raise(RuntimeError.T.NarrowFailed) => NIL", "raises RuntimeError.E"],
      [
        "Compiler.ThisFile() & Pathname.Last(Compiler.ThisPath()) & B(Compiler.ThisLine() > 5)",
        "Main.m3Main.m3TRUE",
      ],
    ],
    { raises: ["RuntimeError.E"] },
  ));
