import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { MemorySystem, nodeSystem } from "@m3ts/stdlib";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { expectCrashes, expectValues, interpreter, program, say } from "./support/programs.ts";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "stdlib-")));
afterAll(() => rmSync(scratch, { recursive: true }));

/** The real system, starting in a new empty directory. */
function realSystem() {
  const directory = mkdtempSync(join(scratch, "run-"));
  return { ...nodeSystem(), workingDirectory: () => directory };
}

const helpers = `
VAR h: RegularFile.T; hr, hw: Pipe.T; wr: Wr.T; rd: Rd.T; bytes: ARRAY [0 .. 3] OF File.Byte; t: TEXT;
PROCEDURE Save(p, t: TEXT) RAISES {OSError.E} =
  VAR wr := FileWr.Open(p);
  BEGIN Wr.PutText(wr, t); Wr.Close(wr) END Save;
PROCEDURE Load(p: TEXT): TEXT RAISES {OSError.E} =
  VAR rd := FileRd.Open(p);
  BEGIN TRY RETURN Rd.GetText(rd, LAST(CARDINAL)) FINALLY Rd.Close(rd) END END Load;
PROCEDURE List(p: TEXT): TEXT RAISES {OSError.E} =
  VAR i := FS.Iterate(p); all := ""; name: TEXT; status: File.Status;
  BEGIN
    WHILE i.nextWithStatus(name, status) DO all := all & name & ":" & Atom.ToText(status.type) & " " END;
    i.close();
    RETURN all
  END List;`;

/** A case whose value is the error that `statements` raise. */
const failure = (statements, exception = "OSError.E") =>
  `TRY ${statements}; t := "no error" EXCEPT ${exception} (code)=> t := RdUtils.FailureText(code) END => t`;

describe.each([
  ["in memory", () => new MemorySystem()],
  ["on disk", realSystem],
])("files %s", (_, makeSystem) => {
  const expectCases = (cases) =>
    expectValues(cases, { declarations: helpers, system: makeSystem() });

  it("are made, listed, moved and removed", () =>
    expectCases([
      [
        'FS.CreateDirectory("d"); Save("d/b", "two"); FS.CreateDirectory("d/a") => List("d")',
        "a:Directory b:RegularFile ",
      ],
      [
        'B(FS.Status("d").type = FS.DirectoryFileType) & Fmt.LongInt(FS.Status("d/b").size)',
        "TRUE3",
      ],
      [
        'FS.SetModificationTime("d/b", 86400.5D0) => Fmt.LongReal(FS.Status("d/b").modificationTime)',
        "86400.5",
      ],
      [
        'wr := FileWr.OpenAppend("d/b"); Wr.PutText(wr, I(Wr.Index(wr))); Wr.Close(wr) => Load("d/b")',
        "two3",
      ],
      ['B(ABS(FS.Status("d/b").modificationTime - Time.Now()) < 3600.0D0)', "TRUE"],
      [
        't := Process.GetWorkingDirectory(); Process.SetWorkingDirectory("d/a") => Load("../b")',
        "two3",
      ],
      ['B(Text.Equal(FS.GetAbsolutePathname("./../b"), Pathname.Join(t, "d/b")))', "TRUE"],
      [
        'FS.Rename("../b", "\\351\\377"); EVAL FS.Iterate(".").next(t) => t & Load(t)',
        "\xe9\xfftwo3",
      ],
      [
        'FS.DeleteFile(t); Process.SetWorkingDirectory(".."); FS.DeleteDirectory("a") => List(".")',
        "",
      ],
      [failure('EVAL Load("none")'), "ENOENT: no such file or directory"],
      [failure('EVAL Load("")'), "ENOENT: no such file or directory"],
      [failure('EVAL Load("a\\000b")'), "EINVAL: invalid argument"],
      [failure('EVAL FS.OpenFileReadonly(".")'), "EISDIR: illegal operation on a directory"],
      [failure('Save("f", ""); Process.SetWorkingDirectory("f")'), "ENOTDIR: not a directory"],
      [
        failure('EVAL FS.OpenFile("f", create := FS.CreateOption.Always)'),
        "EEXIST: file already exists",
      ],
      [
        failure('EVAL FS.OpenFile("g", create := FS.CreateOption.Never)'),
        "ENOENT: no such file or directory",
      ],
    ]));

  it("are read and written at any position", () =>
    expectCases([
      [
        'h := FS.OpenFile("f"); h.write(ARRAY OF File.Byte{65, 66, 67}) => I(h.seek(RegularFile.Origin.Current, -2))',
        "1",
      ],
      ["I(h.read(bytes)) & I(bytes[0]) & I(h.read(bytes))", "2660"],
      [
        'EVAL h.seek(RegularFile.Origin.End, 2); h.write(SUBARRAY(bytes, 0, 1)); h.flush() => Load("f")',
        "ABC\0\0B",
      ],
      ["B(h.status().type = RegularFile.FileType) & Fmt.LongInt(h.status().size)", "TRUE6"],
      [
        "EVAL h.seek(RegularFile.Origin.Beginning, 2); rd := NEW(FileRd.T).init(h) => I(Rd.Index(rd)) & Rd.GetText(rd, 1)",
        "2C",
      ],
      [failure("EVAL h.seek(RegularFile.Origin.Beginning, -1)"), "EINVAL: invalid argument"],
      [failure("EVAL h.lock()"), "ENOTSUP: this host cannot lock files"],
      [failure("h.unlock()"), "ENOTSUP: this host cannot lock files"],
      [failure("h.close(); EVAL h.read(bytes)"), "EBADF: bad file descriptor"],
      [failure("EVAL Rd.GetText(rd, 99)", "Rd.Failure"), "EBADF: bad file descriptor"],
      [
        failure(
          'wr := NEW(FileWr.T).init(FS.OpenFileReadonly("f")); Wr.PutText(wr, "x"); Wr.Close(wr)',
          "Wr.Failure",
        ),
        "EBADF: bad file descriptor",
      ],
      ['FS.OpenFile("f", truncate := FALSE).close() => I(Text.Length(Load("f")))', "6"],
    ]));

  it("include pipes", () =>
    expectCases([
      [
        "Pipe.Open(hr, hw) => I(hr.read(bytes, mayBlock := FALSE)) & B(hr.status().type = Pipe.FileType)",
        "-1TRUE",
      ],
      [
        "rd := NEW(FileRd.T).init(hr) => I(Rd.CharsReady(rd)) & I(Rd.Length(rd)) & B(Rd.Intermittent(rd))",
        "0-1TRUE",
      ],
      ['wr := NEW(FileWr.T).init(hw, FALSE); Wr.PutText(wr, "abc") => I(Rd.CharsReady(rd))', "3"],
      ["Wr.Close(wr) => Rd.GetText(rd, 99)", "abc"],
      [failure("Pipe.Open(hr, hw); hr.close(); hw.write(bytes)"), "EPIPE: broken pipe"],
    ]));

  it("let one thread feed another through a pipe", async () => {
    const lines = await say(
      `Pipe.Open(hr, hw);
       EVAL Thread.Fork(NEW(Thread.Closure, apply := Feed));
       rd := NEW(FileRd.T).init(hr);
       WHILE NOT Rd.EOF(rd) DO INC(sum, Scan.Int(Rd.GetLine(rd))) END;
       Say(I(sum))`,
      `${helpers} VAR sum := 0;
       PROCEDURE Feed(cl: Thread.Closure): REFANY =
         VAR wr := NEW(FileWr.T).init(hw);
         BEGIN
           FOR i := 1 TO 40000 DO Wr.PutText(wr, I(i) & "\\n") END;
           Wr.Close(wr);
           RETURN NIL
         END Feed;`,
      { system: makeSystem() },
    );
    expect(lines).toEqual([String((40000 * 40001) / 2)]);
  });
});

describe("MemorySystem", () => {
  it.runIf(process.platform === "linux")("succeeds and fails as Linux does", async () => {
    const attempt = (statements) =>
      `TRY ${statements}; Say("ok") EXCEPT OSError.E (code) => Say(Atom.ToText(code.head)) END`;
    const paths = ["a", "b", "a/b", "a/c", "b/a", "a/b/c", "a/../b", "b/./a"];
    const operations = {
      save: "Save(Paths[a], I(b))",
      load: "Say(Load(Paths[a]))",
      list: "Say(List(Paths[a]))",
      make: "FS.CreateDirectory(Paths[a])",
      unmake: "FS.DeleteDirectory(Paths[a])",
      delete: "FS.DeleteFile(Paths[a])",
      rename: "FS.Rename(Paths[a], Paths[b])",
    };
    const run = await interpreter(
      Object.fromEntries(
        Object.entries(operations).map(([name, statements]) => [name, attempt(statements)]),
      ),
      `${helpers} CONST Paths = ARRAY OF TEXT{${paths.map((path) => `"${path}"`).join(", ")}};`,
    );
    const step = fc.tuple(
      fc.constantFrom("make", ...Object.keys(operations)),
      fc.nat(7),
      fc.nat(7),
    );
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 80, size: "max" }),
      async (script) => {
        expect(await run(script, { system: new MemorySystem() })).toEqual(
          await run(script, { system: realSystem() }),
        );
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });

  it("takes files in and gives them back", async () => {
    const system = new MemorySystem({ "in/é.txt": "é", raw: Uint8Array.of(255) });
    await say('Save("out", Load("in/\\303\\251.txt") & Load("/raw"))', helpers, { system });
    expect(system.files()).toEqual({
      "in/é.txt": Uint8Array.of(0xc3, 0xa9),
      raw: Uint8Array.of(255),
      out: Uint8Array.of(0xc3, 0xa9, 255),
    });
  });

  it("has no processes", () =>
    expectValues(
      [[failure('EVAL Process.Create("ls", ARRAY OF TEXT{})'), "ENOSYS: function not implemented"]],
      { declarations: helpers },
    ));
});

describe("the real system", () => {
  it("sets permissions, and keeps the bytes of a name", async () => {
    const system = realSystem();
    await say(
      `h := FS.OpenFile("own", access := FS.AccessOption.OnlyOwnerCanRead);
       FS.OpenFile("like", template := h).close();
       FS.OpenFile("fixed", access := FS.AccessOption.ReadOnly).close();
       Save("\\303\\251", "");
       Say(B(ISTYPE(FS.OpenFile("/dev/null"), Terminal.T) AND FS.Status("/dev/null").type = Terminal.FileType))`,
      helpers,
      { system },
    ).then((lines) => expect(lines).toEqual(["TRUE"]));
    const mode = (name) => statSync(join(system.workingDirectory(), name)).mode;
    expect([mode("own") & 0o777, mode("like") & 0o777, mode("fixed") & 0o222]).toEqual([
      0o600, 0o600, 0,
    ]);
    expect(readdirSync(system.workingDirectory())).toContain("é");
  });

  it("runs other programs", async () => {
    const system = realSystem();
    await expectValues(
      [
        ['I(Process.Wait(Shell("exit 3"))) & " " & I(Process.Wait(Shell("kill -9 $$")))', "3 137"],
        [
          `Pipe.Open(hr, hw); Pipe.Open(back, forth); p := Shell("echo $$ $PPID; tr a-z A-Z", hr, forth); hr.close(); forth.close();
          rd := NEW(FileRd.T).init(back) => B(Lex.Int(rd) = Process.GetID(p) AND Lex.Int(rd) = Process.GetMyID())`,
          "TRUE",
        ],
        [
          'wr := NEW(FileWr.T).init(hw); Wr.PutText(wr, "shout"); Wr.Close(wr); Lex.Skip(rd) => Rd.GetText(rd, 99) & I(Process.Wait(p))',
          "SHOUT0",
        ],
        [
          `FS.CreateDirectory("d"); env[0] := "X=a=b";
          EVAL Process.Wait(Process.Create("/bin/sh", ARRAY OF TEXT{"-c", "printf %s $X$GREETING$0 >out", "; z"}, env, "d")) => Load("d/out")`,
          "a=b;z",
        ],
        [
          `Save("log", "1"); h := FS.OpenFile("log", truncate := FALSE); EVAL h.seek(RegularFile.Origin.End, 0);
          EVAL Process.Wait(Shell("printf $GREETING", NIL, h)); h.write(ARRAY OF File.Byte{ORD('2')}) => Load("log")`,
          "1hi2",
        ],
        [
          failure('EVAL Process.Create("./absent", ARRAY OF TEXT{})'),
          "ENOENT: no such file or directory",
        ],
        [failure('h.close(); EVAL Shell("true", h)'), "EBADF: bad file descriptor"],
      ],
      {
        system,
        env: { PATH: process.env.PATH, GREETING: "hi" },
        declarations: `${helpers} VAR p: Process.T; back, forth: Pipe.T; env := NEW(REF ARRAY OF TEXT, 1);
          PROCEDURE Shell(command: TEXT; in, out: File.T := NIL): Process.T RAISES {OSError.E} =
            BEGIN RETURN Process.Create("sh", ARRAY OF TEXT{"-c", command}, stdin := in, stdout := out) END Shell;`,
      },
    );
    expect(readFileSync(join(system.workingDirectory(), "log"), "utf8")).toBe("1hi2");
  });
});

describe("Pathname", () => {
  it("agrees with Node on ordinary names", () => {
    const arc = fc.stringMatching(/^[a-c]{1,2}(\.[a-c]{1,2}){0,2}$/);
    const paths = fc.sample(
      fc.tuple(fc.constantFrom("", "/"), fc.array(arc, { minLength: 1, maxLength: 3 })),
      25,
    );
    return expectValues(
      paths.flatMap(([root, arcs]) => {
        const path = root + arcs.join("/");
        const { dir, base, name, ext } = posix.parse(path);
        const stem = path.slice(0, path.length - ext.length);
        const call = (procedure, more = "") => `Pathname.${procedure}("${path}"${more})`;
        return [
          [
            ["Prefix", "Last", "LastBase", "LastExt", "Base"]
              .map((each) => call(each))
              .join(' & " " & '),
            [dir, base, name, ext.slice(1), stem].join(" "),
          ],
          [
            `${call("ReplaceExt", ', "x"')} & " " & ${call("Join", ', "y", "z"')}`,
            `${stem}.x ${posix.join(path, "y.z")}`,
          ],
          [
            `Pathname.Compose(${call("Decompose")}) & I(${call("Decompose")}.size())`,
            path + (arcs.length + 1),
          ],
        ];
      }),
    );
  });

  it("handles the root, empty arcs and bad names", () =>
    expectValues(
      [
        ['Pathname.Prefix("/") & "|" & Pathname.Last("/") & "|" & Pathname.Prefix("a/")', "/||a"],
        [
          'Pathname.Base("a.b/c") & Pathname.LastExt("a.b/c") & "|" & Pathname.Base("a.")',
          "a.b/c|a.",
        ],
        [
          'Pathname.ReplaceExt("a/", "x") & Pathname.Join("/", "b") & Pathname.Join("", "c") & Pathname.Join(NIL, "/d")',
          "a//bc/d",
        ],
        [
          'I(Pathname.Decompose("").size()) & I(Pathname.Decompose("/").size()) & I(Pathname.Decompose("a//").size())',
          "214",
        ],
        ['Pathname.Compose(Pathname.Decompose("//a//"))', "//a//"],
        [
          'B(Pathname.Absolute("/a")) & B(Pathname.Absolute("")) & Pathname.Parent & Pathname.Current',
          "TRUEFALSE...",
        ],
        ['B(Pathname.Valid("a\\000") OR Pathname.Valid(NIL))', "FALSE"],
        ['Pathname.Decompose("a\\000").getlo()', "raises Pathname.Invalid"],
        [
          'Pathname.Compose(NEW(TextSeq.T).fromArray(ARRAY OF TEXT{NIL, "a/b"}))',
          "raises Pathname.Invalid",
        ],
        [
          'Pathname.Compose(NEW(TextSeq.T).fromArray(ARRAY OF TEXT{"a"}))',
          "raises Pathname.Invalid",
        ],
        ["Pathname.Compose(NIL)", "raises Pathname.Invalid"],
      ],
      { raises: ["Pathname.Invalid"] },
    ));
});

describe("the process", () => {
  it("has its arguments, environment and standard handles", () =>
    expectValues(
      [
        ["I(Params.Count) & Params.Get(0) & Params.Get(1) & Params.Get(2)", "3mainx\xc3\xa9"],
        ['Env.Get("EMPTY") & Env.Get("HOME") & I(Env.Count)', "/h2"],
        ['Env.Get("constructor")', "NIL"],
        ["Env.GetNth(0, name, value) => name & value", "HOME/h"],
        [
          "Process.GetStandardFileHandles(in, out, err); out.write(SUBARRAY(bytes, 0, 0)) => I(in.read(bytes)) & I(bytes[1])",
          "298",
        ],
      ],
      {
        args: ["x", "@M3debug", "é"],
        env: { HOME: "/h", EMPTY: "", UNSET: undefined },
        stdin: "ab",
        declarations:
          "VAR name, value: TEXT; in, out, err: File.T; bytes: ARRAY [0 .. 3] OF File.Byte;",
      },
    ));

  it("calls each exitor once, newest first, however it ends", async () => {
    const ends = {
      "": 0,
      "Process.Exit()": 0,
      "Process.Exit(259)": 3,
      "RTProcess.InvokeExitors(); RTProcess.Exit(-1)": 255,
      "Cstdlib.exit(4)": 4,
      "Cstdlib.abort()": 134,
      'Process.Crash("boom")': 134,
      'RTProcess.Crash("boom")': 134,
      "<*ASSERT FALSE*>": 134,
    };
    const run = await program(
      `Process.RegisterExitor(First); EVAL Cstdlib.atexit(Second); Say("main");
       CASE Scan.Int(Params.Get(1)) OF ${Object.keys(ends)
         .map((end, i) => `| ${i} => ${end}`)
         .join(" ")} END`,
      'PROCEDURE First() = BEGIN Say("first") END First; PROCEDURE Second() = BEGIN Say("second") END Second;',
    );
    for (const [i, [end, code]] of Object.entries(ends).entries()) {
      const result = await run({ args: [String(i)] });
      expect([end, result.stdout, result.code]).toEqual([end, "main\nsecond\nfirst\n", code]);
      expect(result.stderr.includes("boom")).toBe(end.includes("boom"));
    }
  });

  it.each([
    ["ENOSPC", { stderr: "ENOSPC: no space left on device", code: 0 }],
    ["EPIPE", { stderr: "", code: 141 }],
  ])("meets %s on standard output", async (code, outcome) => {
    const run = await program(
      `TRY Say("x"); Wr.Flush(Stdio.stdout)
       EXCEPT Wr.Failure (why) => IO.Put(RdUtils.FailureText(why), Stdio.stderr) END`,
    );
    const stdoutError = Object.assign(new Error(`${code}: no space left on device, write`), {
      code,
    });
    expect(await run({ stdoutError })).toMatchObject(outcome);
  });

  it("reports misuse", () =>
    expectCrashes([
      ["EVAL Params.Get(2)", "the command line has no such word"],
      [
        "VAR t: TEXT; BEGIN Env.GetNth(Env.Count, t, t) END",
        "the environment has no such variable",
      ],
      ['EVAL Pathname.Join("a", "/b")', "an absolute pathname cannot go in a directory"],
      [
        'VAR i := FS.Iterate("."); t: TEXT; BEGIN i.close(); EVAL i.next(t) END',
        "the iterator is closed",
      ],
    ]));
});
