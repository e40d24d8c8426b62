import { MemorySystem } from "@m3ts/stdlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bool,
  expectCrashes,
  expectValues,
  interpreter,
  program,
  say,
} from "./support/programs.ts";

const op = (name, ...args) => fc.tuple(fc.constant(name), ...args);

/** Two classes as a user would write them, with windows so small that everything straddles one. */
const classes = `
TYPE
  Trickle = Rd.T OBJECT text: TEXT OVERRIDES seek := MoveRd; length := LengthRd END;
  Drip = Wr.T OBJECT text := ""; log := "" OVERRIDES seek := MoveWr; flush := Flush; close := Close END;
PROCEDURE NewTrickle(t: TEXT; seekable := TRUE): Rd.T =
  BEGIN
    RETURN NEW(Trickle, text := t, buff := NEW(REF ARRAY OF CHAR, 5), st := 2, closed := FALSE,
               seekable := seekable, intermittent := NOT seekable)
  END NewTrickle;
PROCEDURE MoveRd(rd: Trickle; n: CARDINAL; dontBlock: BOOLEAN): RdClass.SeekResult =
  BEGIN
    <*ASSERT rd.st = 2 AND (rd.seekable OR n = rd.hi)*>
    IF dontBlock AND rd.intermittent THEN RETURN RdClass.SeekResult.WouldBlock END;
    rd.cur := MIN(n, Text.Length(rd.text));
    rd.lo := rd.cur;
    rd.hi := MIN(rd.lo + 1 + n MOD 3, Text.Length(rd.text));
    Text.SetChars(SUBARRAY(rd.buff^, 2, 3), rd.text, rd.lo);
    IF rd.lo = rd.hi THEN RETURN RdClass.SeekResult.Eof END;
    RETURN RdClass.SeekResult.Ready
  END MoveRd;
PROCEDURE LengthRd(rd: Trickle): INTEGER =
  BEGIN RETURN Text.Length(rd.text) END LengthRd;
PROCEDURE NewDrip(buffered: BOOLEAN): Drip =
  BEGIN
    RETURN NEW(Drip, buff := NEW(REF ARRAY OF CHAR, 4), st := 1, closed := FALSE, buffered := buffered)
  END NewDrip;
PROCEDURE MoveWr(wr: Drip; n: CARDINAL) =
  BEGIN
    wr.text := wr.text & Text.FromChars(SUBARRAY(wr.buff^, 1, wr.cur - wr.lo));
    wr.lo := n;
    wr.hi := n + 3
  END MoveWr;
PROCEDURE Flush(wr: Drip) =
  BEGIN MoveWr(wr, wr.cur); wr.log := wr.log & "f" END Flush;
PROCEDURE Close(wr: Drip) RAISES {Wr.Failure} =
  BEGIN wr.log := wr.log & "c"; RAISE Wr.Failure(NIL) END Close;
PROCEDURE Codes(t: TEXT): TEXT =
  VAR codes := "";
  BEGIN
    FOR i := 0 TO Text.Length(t) - 1 DO codes := codes & I(ORD(Text.GetWideChar(t, i))) & ";" END;
    RETURN codes
  END Codes;
CONST Unused = WrClass.Lock;
`;
const codes = (text) => Array.from(text, (char) => `${char.charCodeAt(0)};`).join("");

describe("Rd", () => {
  it("reads the same through every class", async () => {
    const run = await interpreter(
      {
        open: `FOR i := 1 TO count - 1 DO text := text & Text.FromChar(VAL(arg[i], CHAR)) END;
               WITH wr = FileWr.Open("f") DO Wr.PutText(wr, text); Wr.Close(wr) END;
               rd := ARRAY OF Rd.T{TextRd.New(text), FileRd.Open("f"), NewTrickle(text)}[a]`,
        char: 'TRY Say(I(ORD(Rd.GetChar(rd)))) EXCEPT Rd.EndOfFile => Say("end") END',
        line: 'TRY Say(Codes(Rd.GetLine(rd))) EXCEPT Rd.EndOfFile => Say("end") END',
        text: "Say(Codes(Rd.GetText(rd, a)))",
        sub: "b := Rd.GetSub(rd, SUBARRAY(chars, 1, a)); Show(b)",
        subLine: "b := Rd.GetSubLine(rd, SUBARRAY(chars, 1, a)); Show(b)",
        seek: "Rd.Seek(rd, a)",
        back: "Say(I(Rd.UnGetCharMulti(rd, a)))",
        where: 'Say(I(Rd.Index(rd)) & "/" & I(Rd.Length(rd)) & B(Rd.EOF(rd)))',
      },
      `${classes} VAR rd: Rd.T; text := ""; chars: ARRAY [0 .. 20] OF CHAR;
       PROCEDURE Show(n: CARDINAL) = BEGIN Say(Codes(Text.FromChars(SUBARRAY(chars, 1, n)))) END Show;`,
    );
    const bytes = fc.array(fc.constantFrom(0, 10, 13, 65, 66, 67, 255), {
      maxLength: 150,
      size: "max",
    });
    const n = fc.nat(12);
    const reads = [op("char"), op("line"), op("text", n), op("sub", n), op("subLine", n)];
    const moves = [
      op("back", fc.nat(8)),
      op("back", fc.nat(3)),
      op("seek", fc.nat(160)),
      op("where"),
    ];
    const scripts = fc.array(fc.oneof(...reads, ...moves), { maxLength: 60, size: "max" });
    const property = fc.asyncProperty(fc.nat(2), bytes, scripts, async (kind, source, wishes) => {
      const text = String.fromCharCode(...source);
      // The reader need only step back to `floor`.
      let [at, floor] = [0, 0];
      const take = (count) => text.slice(at, (at = Math.min(at + count, text.length)));
      const rest = () => (text.indexOf("\n", at) + 1 || text.length) - at;
      const model = {
        char: () => (at < text.length ? take(1).charCodeAt(0) : "end"),
        line: () => (at < text.length ? codes(take(rest()).replace(/\r?\n$/, "")) : "end"),
        text: (count) => codes(take(count)),
        sub: (count) => codes(take(count)),
        subLine: (count) => codes(take(Math.min(count, rest()))),
        seek: (to) => void (floor = at = Math.min(to, text.length)),
        back: (count) => ((at -= count), count),
        where: () => `${at}/${text.length}${bool(at === text.length)}`,
      };
      const expected = [];
      const script = wishes.map(([name, wish = 0]) => {
        const arg = name === "back" ? Math.min(wish, at - floor) : wish;
        expected.push(model[name](arg));
        floor = Math.max(floor, at - 8);
        return [name, arg];
      });
      expect(await run([["open", kind, ...source], ...script])).toEqual(
        expected.filter((x) => x !== undefined).map(String),
      );
    });
    await fc.assert(property, { numRuns: 150 });
  });

  it("knows its state, and reads wide characters", () =>
    expectValues(
      [
        ['rd := NewTrickle("abc", seekable := FALSE) => State(rd)', "FALSE TRUE FALSE"],
        ["I(Rd.CharsReady(rd)) & I(Rd.UnGetCharMulti(rd))", "00"],
        ["EVAL Rd.GetText(rd, 2) => I(Rd.CharsReady(rd))", "1"],
        ["Rd.UnGetChar(rd); Rd.UnGetChar(rd) => Rd.GetText(rd, LAST(CARDINAL))", "abc"],
        ["Rd.Close(rd); Rd.Close(rd) => State(rd)", "FALSE TRUE TRUE"],
        ['rd := TextRd.New("") => State(rd) & I(Rd.CharsReady(rd))', "TRUE FALSE FALSE1"],
        ['EVAL NARROW(rd, TextRd.T).init("again") => Rd.GetLine(rd)', "again"],
        ["rd := NEW(NullRd.T).init(); Rd.Seek(rd, 5) => B(Rd.EOF(rd)) & I(Rd.Length(rd))", "TRUE0"],
        ["I(Rd.Length(NEW(Rd.T, closed := FALSE, intermittent := TRUE)))", "-1"],
        [
          String.raw`rd := TextRd.New("\254 a\000\r\000\n\000b\000\n\000cdefg") => I(ORD(Rd.GetWideChar(rd)))`,
          0x20ac,
        ],
        ["Codes(Rd.GetWideLine(rd))", "97;"],
        ["I(Rd.GetWideSubLine(rd, wide))", "2"],
        ["Codes(Rd.GetWideText(rd, 1))", `${0x6463};`],
        [
          "n := Rd.GetWideSub(rd, wide) => Codes(Text.FromWideChars(SUBARRAY(wide, 0, n)))",
          `${0x6665};103;`,
        ],
        ["Rd.GetWideLine(rd)", "raises Rd.EndOfFile"],
        ['rd := TextRd.New("xyzw"); RdClass.Lock(rd) => Fmt.Char(UnsafeRd.FastGetChar(rd))', "x"],
        [
          "UnsafeRd.FastUnGetChar(rd); EVAL UnsafeRd.FastGetWideChar(rd) => I(UnsafeRd.FastIndex(rd))",
          "2",
        ],
        ["I(UnsafeRd.FastUnGetCharMulti(rd, 8)) & B(UnsafeRd.FastSeekable(rd))", "2TRUE"],
        ["B(UnsafeRd.FastIntermittent(rd) OR UnsafeRd.FastClosed(rd))", "FALSE"],
        ["RdClass.Unlock(rd) => Rd.GetLine(rd)", "xyzw"],
      ],
      {
        raises: ["Rd.EndOfFile"],
        declarations: `${classes} VAR rd: Rd.T; n: INTEGER; wide: ARRAY [0 .. 9] OF WIDECHAR;
          PROCEDURE State(rd: Rd.T): TEXT =
            BEGIN
              RETURN B(Rd.Seekable(rd)) & " " & B(Rd.Intermittent(rd)) & " " & B(Rd.Closed(rd))
            END State;`,
      },
    ));
});

describe("Wr", () => {
  it("writes and seeks the same on a text and a file", async () => {
    const run = await interpreter(
      {
        open: 'IF a = 0 THEN wr := TextWr.New() ELSE wr := FileWr.Open("f") END',
        char: "Wr.PutChar(wr, VAL(a, CHAR))",
        text: 'Wr.PutText(wr, Fmt.Pad("", b, VAL(a, CHAR)))',
        string: `WITH s = NEW(REF ARRAY OF CHAR, b) DO
                   FOR i := 0 TO b - 1 DO s[i] := VAL(a, CHAR) END; Wr.PutString(wr, s^)
                 END`,
        seek: "Wr.Seek(wr, a)",
        flush: "Wr.Flush(wr)",
        where: 'Say(I(Wr.Index(wr)) & "/" & I(Wr.Length(wr)))',
        close: `IF a = 0 THEN Say(TextWr.ToText(wr)) ELSE
                  Wr.Close(wr); Say(Rd.GetText(FileRd.Open("f"), LAST(CARDINAL)))
                END`,
      },
      "VAR wr: Wr.T;",
    );
    const byte = fc.integer({ min: 11, max: 255 });
    const size = fc.oneof(fc.nat(70), fc.constantFrom(64, 16383, 16384, 20000));
    const ops = [
      op("char", byte),
      op("text", byte, size),
      op("string", byte, size),
      op("seek", size),
    ];
    const scripts = fc.array(fc.oneof(...ops, op("flush"), op("where")), {
      maxLength: 15,
      size: "max",
    });
    const property = fc.asyncProperty(fc.nat(1), scripts, async (kind, script) => {
      let [text, at] = ["", 0];
      const expected = [];
      for (const [name, a, b = 1] of script) {
        if (name === "seek") at = Math.min(a, text.length);
        else if (name === "where") expected.push(`${at}/${text.length}`);
        else if (name !== "flush")
          text = text.slice(0, at) + String.fromCharCode(a).repeat(b) + text.slice((at += b));
      }
      expect(await run([["open", kind], ...script, ["close", kind]])).toEqual([...expected, text]);
    });
    await fc.assert(property, { numRuns: 60 });
  });

  it("calls a class's methods as WrClass promises", () =>
    expectValues(
      [
        ['d := NewDrip(TRUE); Wr.PutText(d, "abcdefg") => d.text & "|" & d.log', "abcdef|"],
        ["B(Wr.Buffered(d)) & B(Wr.Seekable(d)) & I(Wr.Length(d))", "TRUEFALSE7"],
        ['Wr.Close(d) => "closed"', "raises Wr.Failure"],
        ['Wr.Close(d) => d.text & "|" & d.log & B(Wr.Closed(d))', "abcdefg|fcTRUE"],
        [
          `d := NewDrip(FALSE); Wr.PutChar(d, 'x'); Wr.PutString(d, ARRAY OF CHAR{'1', '2', '3', '4'}) => d.text & d.log`,
          "x1234ff",
        ],
        [
          String.raw`Wr.PutWideChar(t, W'\x20AC'); Wr.PutWideText(t, "a"); Wr.PutWideString(t, ARRAY OF WIDECHAR{W'b'}) => Codes(TextWr.ToText(t))`,
          "172;32;97;0;98;0;",
        ],
        ["TextWr.ToText(t) & I(Wr.Index(t))", "0"],
        [
          "WrClass.Lock(t); UnsafeWr.FastPutInt(t, FIRST(INTEGER), 2); WrClass.Unlock(t) => TextWr.ToText(t)",
          `-1${"0".repeat(63)}`,
        ],
        [
          "LOCK t DO UnsafeWr.FastPutReal(t, 1.5); UnsafeWr.FastPutLongReal(t, 0.25D0, 3, Convert.Style.Flo) END => TextWr.ToText(t)",
          "1.50.250",
        ],
        [
          'WITH null = NEW(NullWr.T).init() DO Wr.PutText(null, Fmt.Pad("", 5000)); n := Wr.Length(null); Wr.Close(null) END => I(n)',
          "5000",
        ],
      ],
      {
        raises: ["Wr.Failure"],
        declarations: `${classes} VAR d: Drip; t := TextWr.New(); n: INTEGER;`,
      },
    ));

  it("keeps each call whole when threads share a writer", async () => {
    const [text] = await say(
      `WITH a = Thread.Fork(NEW(Job, text := "aaaaaaaa")), b = Thread.Fork(NEW(Job, text := "bbbbbbbb")) DO
         EVAL Thread.Join(a); EVAL Thread.Join(b)
       END;
       Wr.Flush(wr);
       Say(wr.text)`,
      `${classes}
       TYPE Job = Thread.Closure OBJECT text: TEXT OVERRIDES apply := Work END;
       VAR wr := NEW(Drip, buff := NEW(REF ARRAY OF CHAR, 4), closed := FALSE, st := 1, seek := Slow);
       PROCEDURE Slow(wr: Drip; n: CARDINAL) = BEGIN Scheduler.Yield(); MoveWr(wr, n) END Slow;
       PROCEDURE Work(job: Job): REFANY =
         BEGIN FOR i := 1 TO 3 DO Wr.PutText(wr, job.text) END; RETURN NIL END Work;`,
    );
    expect(text).toMatch(/^(a{8}|b{8}){6}$/);
    expect(text).toContain("ba");
  });
});

describe("IO and Stdio", () => {
  it("read and write the standard streams", async () => {
    const run = await program(
      `IO.PutInt(IO.GetInt() + 1); IO.PutChar(IO.GetChar());
       IO.PutLongInt(IO.GetLongInt()); IO.PutChar(IO.GetChar());
       IO.PutReal(IO.GetReal()); IO.Put(IO.GetLine() & "|");
       IO.PutWideChar(IO.GetWideChar());
       FOR i := 1 TO 2 DO TRY EVAL IO.GetInt() EXCEPT IO.Error => IO.Put("!") END END;
       TRY EVAL IO.GetLine(); EVAL IO.GetLine() EXCEPT IO.Error => IO.Put(B(IO.EOF())) END;
       Wr.PutText(Stdio.bufferedStderr, "late"); IO.Put("early ", Stdio.stderr);
       Wr.PutText(Stdio.stdout, " unflushed")`,
    );
    expect(
      await run({ stdin: " 41,-9223372036854775807;2.5e0 up\r\nok 99999999999999999999 x" }),
    ).toEqual({
      stdout: "42,-9223372036854775807;2.5 up|ok!!TRUE unflushed",
      stderr: "early late",
      code: 0,
    });
  });

  it("pass every byte through", async () => {
    const run = await program("EVAL RdCopy.ToWriter(Stdio.stdin, Stdio.stdout)");
    const stdin = Array.from({ length: 100_000 }, (_, i) =>
      String.fromCharCode(((i * i + (i >> 8)) % 256) ^ (i % 251)),
    ).join("");
    expect(new Set(stdin).size).toBe(256);
    expect((await run({ stdin })).stdout === stdin).toBe(true);
  });

  it("open files by name, or give NIL", () =>
    expectValues(
      [
        ['IO.GetLine(IO.OpenRead("d/old"))', "first"],
        ['IO.Put("new", IO.OpenWrite("d/old")) => IO.GetLine(IO.OpenRead("d/old"))', "new"],
        [
          'B(IO.OpenRead("none") = NIL AND IO.OpenRead("d") = NIL AND IO.OpenWrite("x/y") = NIL)',
          "TRUE",
        ],
      ],
      { system: new MemorySystem({ "d/old": "first\nsecond\n" }) },
    ));
});

describe("RdCopy and RdUtils", () => {
  it("copy as much as is asked", () =>
    expectValues(
      [
        ['I(RdCopy.ToWriter(NewTrickle("abcdefgh", FALSE), t, 5)) & TextWr.ToText(t)', "5abcde"],
        ['I(RdCopy.ToProc(TextRd.New(Fmt.Pad("", 20000)), Count)) & "=" & I(n)', "20000=20000"],
        ['n := 9000 => I(RdCopy.FromProc(t, Supply)) & "=" & I(Wr.Length(t))', "9000=9000"],
        ["n := 9000 => I(RdCopy.FromProc(t, Supply, 7))", "7"],
        [
          'EVAL RdCopy.ToWriter(TextRd.New("abcdefgh"), NEW(Wr.T, closed := FALSE, seek := Break)) => ""',
          "raises Wr.Failure",
        ],
        ['I(RdUtils.Find(TextRd.New("a Needle"), "NEED", RdUtils.ToUpperCaseASCII))', "2"],
        [
          `I(RdUtils.FindChar(TextRd.New("abc"), 'c')) & I(RdUtils.FindString(TextRd.New("abc"), ARRAY OF CHAR{'B'}))`,
          "2-1",
        ],
        ["RdUtils.FailureText(NIL)", "NIL"],
      ],
      {
        raises: ["Wr.Failure"],
        declarations: `${classes} VAR t := TextWr.New(); n := 0;
          PROCEDURE Break(wr: Wr.T; n: CARDINAL) RAISES {Wr.Failure} = BEGIN RAISE Wr.Failure(NIL) END Break;
          PROCEDURE Count(READONLY a: ARRAY OF CHAR) = BEGIN INC(n, NUMBER(a)) END Count;
          PROCEDURE Supply(VAR a: ARRAY OF CHAR): CARDINAL =
            VAR k := MIN(n, NUMBER(a));
            BEGIN DEC(n, k); RETURN k END Supply;`,
      },
    ));

  it("find what indexOf finds", () => {
    const word = (maxLength) =>
      fc.string({ unit: fc.constantFrom("a", "b"), maxLength, size: "max" });
    const cases = fc.sample(fc.tuple(word(30), word(6)), 100).map(([text, pattern]) => {
      const at = text.indexOf(pattern);
      return [
        `rd := NewTrickle("${text}", FALSE) => I(RdUtils.Find(rd, "${pattern}")) & Rd.GetText(rd, 99)`,
        at < 0 ? "-1" : at + text.slice(at + pattern.length),
      ];
    });
    return expectValues(cases, { declarations: `${classes} VAR rd: Rd.T;` });
  });
});

it("reports misuse of a stream", () =>
  expectCrashes(
    [
      ...[
        "EVAL Rd.GetChar(rd)",
        "EVAL Rd.GetText(rd, 0)",
        "EVAL Rd.Index(rd)",
        "Rd.UnGetChar(rd)",
        "Rd.Seek(rd, 0)",
      ].map((use) => [`Rd.Close(rd); ${use}`, "the reader is closed"]),
      ...[
        "Wr.PutChar(wr, 'x')",
        'Wr.PutText(wr, "")',
        "Wr.Flush(wr)",
        "EVAL Wr.Index(wr)",
        "EVAL TextWr.ToText(wr)",
      ].map((use) => [`Wr.Close(wr); ${use}`, "the writer is closed"]),
      ["Rd.Seek(Stdio.stdin, 0)", "the reader is not seekable"],
      ["Wr.Seek(Stdio.stdout, 0)", "the writer is not seekable"],
      [String.raw`Wr.PutText(wr, W"\x20AC")`, "A wide character is not a CHAR"],
      ["EVAL Rd.Length(NEW(Rd.T, closed := FALSE))", "lacks a length method"],
    ],
    'VAR rd := TextRd.New("abc"); wr := TextWr.New(); CONST Unused = RdClass.Lock;',
  ));
