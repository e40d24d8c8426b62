// How long `m3 check` and `m3 run` take on a small program, against a Node process that does nothing.
// Usage: pnpm bench startup [PATH]
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { race, report } from "./lib/measure.ts";

const m3 = fileURLToPath(new URL("../tools/bin/m3.js", import.meta.url));

const files = {
  "Hello.m3": `MODULE Hello EXPORTS Main;
IMPORT IO;
BEGIN
  IO.Put ("Hello, world\\n");
END Hello.
`,
  "tally/m3makefile": `import("libm3")
Table("TextCount", "Text", "Integer")
implementation("Main")
program("tally")
`,
  "tally/Main.m3": `MODULE Main;
IMPORT Fmt, IO, Params, TextCountTbl, TextSeq;
VAR
  counts := NEW (TextCountTbl.Default).init ();
  order := NEW (TextSeq.T).init ();
  n: INTEGER;
BEGIN
  FOR i := 1 TO Params.Count - 1 DO
    WITH word = Params.Get (i) DO
      IF NOT counts.get (word, n) THEN n := 0; order.addhi (word) END;
      EVAL counts.put (word, n + 1);
    END;
  END;
  FOR i := 0 TO order.size () - 1 DO
    EVAL counts.get (order.get (i), n);
    IO.Put (Fmt.Pad (Fmt.Int (n), 4) & " " & order.get (i) & "\\n");
  END;
END Main.
`,
};

/** Runs Node with an empty environment: a setting such as extra certificates would pad both sides. */
function node(...args: string[]): () => void {
  return () => execFileSync(process.execPath, args, { env: {}, stdio: "pipe" });
}

const folder = mkdtempSync(join(tmpdir(), "m3-startup-"));
try {
  mkdirSync(join(folder, "tally"));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  const programs =
    process.argv[2] === undefined
      ? { "one file": join(folder, "Hello.m3"), "a package with a generic": join(folder, "tally") }
      : { [process.argv[2]]: process.argv[2] };
  for (const [title, path] of Object.entries(programs)) {
    const times = await race(
      { ours: node(m3, "check", path), peer: node("-e", "0") },
      { rounds: 21 },
    );
    report(`m3 check of ${title} / node -e 0`, { ...times, target: { atMost: 4 } });
  }
  const times = await race(
    { ours: node(m3, "run", join(folder, "Hello.m3")), peer: node("-e", "0") },
    { rounds: 21 },
  );
  report("m3 run of hello / node -e 0", { ...times, target: { atMost: 5 } });
} finally {
  rmSync(folder, { recursive: true });
}
