import fc from "fast-check";
import { expect, test } from "vitest";
import { Integer, RuntimeError, Text } from "../src/index.ts";

test("Unicode goes to UTF-8 bytes and back", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (string) => {
      const text = Text.fromUnicode(string);
      expect(text).toBe(Buffer.from(string).toString("latin1"));
      expect(Text.toUnicode(text)).toBe(string);
    }),
  );
  expect(Text.toUnicode("caf\xe9")).toBe("café");
});

test("characters go to arrays and back, however many", () => {
  const chars = Uint8Array.from({ length: 300_000 }, (_, i) => i);
  const copy = new Uint8Array(chars.length);
  Text.setChars(copy, Text.fromChars(chars), 1);
  expect(Buffer.compare(copy.subarray(0, -1), chars.subarray(1))).toBe(0);
});

test("searches and parts stay within the text", () => {
  expect([Text.sub("abc", 1, Integer.last), Text.sub("abc", 5), Text.sub("abc", 0, 0)]).toEqual([
    "bc",
    "",
    "",
  ]);
  expect([Text.findChar("aba", 97, 1), Text.findChar("aba", 97, -5)]).toEqual([2, 0]);
  expect([Text.findCharR("aba", 97, 1), Text.findCharR("aba", 97, -1)]).toEqual([0, -1]);
  expect([Text.compare("a", "ab"), Text.compare("b", "ab"), Text.compare("", "")]).toEqual([
    -1, 1, 0,
  ]);
});

test("the hash is FNV-1a", () => {
  expect(Text.hash("foobar")).toBe(0xbf9cf968);
});

test("misuse is a runtime error", () => {
  expect(() => Text.getChar("a", 1)).toThrow(new RuntimeError.E("SubscriptOutOfRange"));
  expect(() => Text.getChar("€", 0)).toThrow(new RuntimeError.E("ValueOutOfRange"));
  expect(() => Text.length(null as never)).toThrow(new RuntimeError.E("BadMemoryReference"));
});
