import { formatDiagnostic, parse, parseExp, SourceFile, tokenize } from "@m3ts/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { everything, shape } from "./support.ts";

describe("literals", () => {
  test.each([
    ["16_fF", "IntegerLiteral"],
    ["2_101L", "LongintLiteral"],
    ["1.5", "RealLiteral"],
    ["1.5e-3", "RealLiteral"],
    ["1.5D+3", "LongRealLiteral"],
    ["1.5x3", "ExtendedLiteral"],
  ])("%s", (text, kind) =>
    expect(parseExp(text)).toMatchObject({ root: { kind, text }, diagnostics: [] }),
  );

  test.each([
    [String.raw`'\''`, 39],
    [`'"'`, 34],
    [String.raw`'\101'`, 65],
    [String.raw`'\xfF'`, 255],
    ["'é'", 0xe9],
    [String.raw`W'\x20AC'`, 0x20ac],
    [String.raw`w'\000101'`, 65],
    [String.raw`W'\U01F600'`, 0x1f600],
    [String.raw`"a\n\t\r\f\\\"'"`, "a\n\t\r\f\\\"'"],
    [String.raw`"é\351"`, "\xc3\xa9\xe9"],
    ['W"é€"', "é€"],
  ])("%s", (text, value) =>
    expect(parseExp(text)).toMatchObject({ root: { value }, diagnostics: [] }),
  );

  test.each([
    ["17_1", "from 2 to 16"],
    ["8_18", "8 is not a digit in base 8"],
    ["16_", "expected digits"],
    ["1.", "decimal point"],
    ["1.0E", "exponent"],
    ["0x1F", "malformed number"],
    ["1e5", "malformed number"],
    ["''", "no character"],
    ["'''", "a quote as a character"],
    ["'ab'", "one character"],
    ["'€'", "WIDECHAR"],
    ['"abc', "no closing quote"],
    [String.raw`"\q\q"`, "unknown escape"],
    [String.raw`"\12"`, "3 octal digits"],
    [String.raw`'\400'`, "code 256"],
    [String.raw`W"\x41"`, "4 hexadecimal digits"],
    ["a != b", 'character "!"'],
    ["a (* b", "never closed"],
  ])("%s is one error", (text, message) => {
    expect(parseExp(text).diagnostics.map((each) => each.message)).toEqual([
      expect.stringContaining(message),
    ]);
  });
});

test("tokenize classifies, and takes the longest operator", () => {
  const text = "IF a<:1..2(*c*)<*p*>THEN x:='a'&\"b\" 1.";
  expect(
    [...tokenize(text)].map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`),
  ).toEqual([
    "keyword IF",
    "identifier a",
    "operator <:",
    "number 1",
    "operator ..",
    "number 2",
    "comment (*c*)",
    "pragma <*p*>",
    "keyword THEN",
    "identifier x",
    "operator :=",
    "char 'a'",
    "operator &",
    'text "b"',
    "bad 1.",
  ]);
});

test("names that share a slot of the scanner's cache stay apart", () => {
  const names = Array.from(
    { length: 40_000 },
    (_, n) => `${n % 2 ? "aRatherLongName" : "n"}${n.toString(36)}`,
  );
  const { root } = parse(`INTERFACE I; VAR ${names.join(", ")}: T; END I.`);
  expect(root.block.decls[0].ids.map(({ name }) => name).join()).toBe(names.join());
});

describe("files as people save them", () => {
  const text = everything.replace("A (* nested", "Ça (* nested");
  const utf16 = (content) => Buffer.from(content, "utf16le");
  test.each([
    ["utf-8", Buffer.from(text)],
    ["utf-8", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["utf-8", Buffer.from(text.replaceAll("\n\n", "\n\f\n").replaceAll("\n", "\r"))],
    ["utf-8", Buffer.from(`${text}\x1a`)],
    ["latin1", Buffer.from(text, "latin1")],
    ["utf-16le", utf16(`\uFEFF${text}`)],
    ["utf-16le", utf16(text)],
    ["utf-16be", utf16(`\uFEFF${text}`).swap16()],
    ["utf-16be", utf16(text).swap16()],
  ])("%s, variant %#", (encoding, bytes) => {
    const source = SourceFile.decode("Sample.m3", bytes);
    const tree = parse(source);
    expect([source.encoding, source.text.slice(0, 5), tree.diagnostics]).toEqual([
      encoding,
      "(* Ça",
      [],
    ]);
    expect(shape(tree)).toBe(shape(parse(text)));
    expect(source.position(tree.root.end)).toEqual({
      line: text.split("\n").length - 1,
      column: 12,
    });
  });

  test("a stray byte leaves the UTF-8 around it alone", () => {
    const file = Buffer.concat([
      Buffer.from('(* née 😀 *) INTERFACE I; CONST W = W"é"; T = "é'),
      Buffer.from("\xe9\"; C = '\x80'; (* \x93a\x94 *) END I.", "latin1"),
    ]);
    const source = SourceFile.decode("I.i3", file);
    const { root, comments } = parse(source);
    expect(comments.map(({ start, end }) => source.text.slice(start, end))).toEqual([
      "(* née 😀 *)",
      "(* “a” *)",
    ]);
    expect(root.block.decls.map(({ exp }) => exp.value)).toEqual(["é", "\xc3\xa9\xe9", 0x80]);
  });

  test("Latin-1 that looks like UTF-8 in one place is still Latin-1", () => {
    expect(SourceFile.decode("I.i3", Buffer.from("«CAFÉ» à", "latin1")).text).toBe("«CAFÉ» à");
  });

  test("any bytes at all come back from a text literal", () => {
    const piece = fc.oneof(
      fc.integer({ min: 0x80, max: 0xff }).map((byte) => Buffer.of(byte)),
      fc.constantFrom("a", "é", "€", "😀", "\ufffd", "\u{10080}").map((char) => Buffer.from(char)),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const file = Buffer.concat([
          Buffer.from('INTERFACE I; CONST C = "'),
          ...pieces,
          Buffer.from('"; END I.'),
        ]);
        const { value } = parse(SourceFile.decode("I.i3", file)).root.block.decls[0].exp;
        expect(value).toBe(Buffer.concat(pieces).toString("latin1"));
      }),
    );
  });

  test("a text literal keeps the bytes that are in the file", () => {
    for (const bytes of [
      [0xe9, 0x80],
      [0xc3, 0xa9],
    ]) {
      const file = Buffer.concat([
        Buffer.from('INTERFACE I; CONST C = "'),
        Buffer.from(bytes),
        Buffer.from('"; END I.'),
      ]);
      const { value } = parse(SourceFile.decode("I.i3", file)).root.block.decls[0].exp;
      expect([...Buffer.from(value, "latin1")]).toEqual(bytes);
    }
  });
});

test("positions agree with splitting the text into lines", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("a", "é", "\n", "\r\n", "\r") }), (text) => {
      const source = new SourceFile("f", text);
      const lines = text.split(/\r\n|\r|\n/);
      expect(lines.map((_, i) => source.lineText(i + 1))).toEqual(lines);
      expect(source.lineCount).toBe(lines.length);
      lines.forEach(({ length }, i) => {
        expect(source.position(source.offset({ line: i + 1, column: 99 }))).toEqual({
          line: i + 1,
          column: length + 1,
        });
      });
    }),
  );
});

test("a diagnostic shows its line, and no control character from it", () => {
  const [error] = parse(
    new SourceFile("M.m3", "MODULE M; BEGIN\n\tx := THEN (*\x1b*)\nEND M."),
  ).diagnostics;
  expect(formatDiagnostic(error)).toBe(
    [
      "M.m3:2:7: error: expected an expression, found THEN",
      "  \tx := THEN (* *)",
      "  \t     ^^^^",
    ].join("\n"),
  );
});
