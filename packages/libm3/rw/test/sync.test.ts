import { BytesRd, BytesWr, EndOfFile, RdFailure, TextRd, TextWr, WrFailure } from "@m3ts/rw";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

/** A source that gives at most `step` bytes at a time. */
const trickle = (bytes, step) => ({ read: (at) => bytes.subarray(at, at + step) });
const utf8Length = (text) => Buffer.byteLength(text);

const readers = {
  TextRd: [(text) => new TextRd(text), (text) => text.length],
  BytesRd: [(text) => new BytesRd(Buffer.from(text)), utf8Length],
  "BytesRd on a pipe": [(text) => new BytesRd(trickle(Buffer.from(text), 1)), utf8Length],
  "BytesRd on a file": [
    (text) => new BytesRd({ ...trickle(Buffer.from(text), 3), length: () => utf8Length(text) }),
    utf8Length,
  ],
};

describe.each(Object.entries(readers))("%s", (_, [open, measure]) => {
  test("agrees with an array of characters", () => {
    const chars = fc.array(fc.constantFrom("a", "é", "€", "😀", "\n", "\r"), {
      maxLength: 40,
      size: "max",
    });
    const names = fc.constantFrom("char", "peek", "text", "line", "unget", "seek");
    fc.assert(
      fc.property(
        chars,
        fc.array(fc.tuple(names, fc.nat(8)), { size: "medium" }),
        (model, steps) => {
          const rd = open(model.join(""));
          let [at, furthest] = [0, 0];
          const take = (count) =>
            model.slice(at, (at = Math.min(at + count, model.length))).join("");
          for (const [name, n] of steps) {
            if (name === "peek") expect(rd.peekChar()).toBe(model[at]);
            else if (name === "text") expect(rd.getText(n)).toBe(take(n));
            else if (name === "unget" && (rd.seekable || furthest - at + n <= 8)) {
              expect(rd.unGetCharMulti(n)).toBe(Math.min(n, at));
              at = Math.max(0, at - n);
            } else if (name === "seek" && rd.seekable) {
              rd.seek(measure(model.slice(0, 5 * n).join("")));
              at = Math.min(5 * n, model.length);
            } else if (at === model.length) {
              expect(() => (name === "line" ? rd.getLine() : rd.getChar())).toThrow(EndOfFile);
            } else if (name === "line") {
              const line = take(model.slice(at).indexOf("\n") + 1 || Infinity);
              expect(rd.getLine()).toBe(line.replace(/\r?\n$/, ""));
            } else expect(rd.getChar()).toBe(take(1));
            furthest = Math.max(furthest, at);
            expect(rd.index).toBe(measure(model.slice(0, at).join("")));
            expect(rd.eof()).toBe(at === model.length);
          }
          expect(rd.getText()).toBe(take(Infinity));
        },
      ),
    );
  });

  test("refuses every use once closed", () => {
    const rd = open("abc");
    rd.getChar();
    rd.close();
    rd.close();
    expect(rd.closed).toBe(true);
    for (const name of [
      "getChar",
      "peekChar",
      "eof",
      "getLine",
      "getText",
      "unGetChar",
      "length",
    ]) {
      expect(() => rd[name](), name).toThrow("the reader is closed");
    }
  });
});

test("getSub fills the buffer, and getSubLine stops after a newline", () => {
  const rd = new BytesRd(trickle(Buffer.from("ab\ncdefgh\ni"), 2));
  const buffer = Buffer.alloc(4);
  const read = (name) => buffer.toString("latin1", 0, rd[name](buffer));
  expect(["getSubLine", "getSubLine", "getSub", "getSub"].map(read)).toEqual([
    "ab\n",
    "cdef",
    "gh\ni",
    "",
  ]);
  expect(() => rd.getByte()).toThrow(EndOfFile);
});

test("a pipe has no length until its end, and cannot seek", () => {
  const rd = new BytesRd(trickle(Buffer.from("abc"), 2));
  expect([rd.intermittent, rd.length(), rd.charsReady()]).toEqual([true, undefined, 0]);
  expect([rd.getByte(), rd.charsReady()]).toEqual([97, 1]);
  expect(() => rd.seek(0)).toThrow("not seekable");
  rd.getBytes();
  expect([rd.length(), rd.charsReady()]).toEqual([3, 1]);
});

test("a reader on a terminal asks for nothing beyond the line", () => {
  const typed = [Buffer.from("\n")];
  const rd = new BytesRd({ read: () => typed.shift() ?? expect.unreachable() });
  expect(rd.getLine()).toBe("");
});

test("a broken source or sink is the cause of a failure", () => {
  const cause = new Error("disk on fire");
  const fail = () => {
    throw cause;
  };
  expect(() => new BytesRd({ read: fail }).getChar()).toThrow(new RdFailure(cause));

  let released = 0;
  const wr = new BytesWr({ sink: { write: fail, close: () => released++ } });
  wr.putText("a");
  expect(() => wr.close()).toThrow(new WrFailure(cause));
  expect([wr.closed, released]).toEqual([true, 1]);
});

test("counts, positions and characters are checked", () => {
  expect(() => new TextRd("a").seek(-1)).toThrow("index must be a whole number, 0 or more, not -1");
  expect(() => new TextRd("a").getText(NaN)).toThrow(RangeError);
  expect(() => new TextWr().putChar("ab")).toThrow("one character");
  expect(() => new BytesWr().putByte(256)).toThrow("from 0 to 255");
});

const writers = {
  TextWr: () => {
    const wr = new TextWr();
    return [wr, () => wr.toText()];
  },
  BytesWr: () => {
    const wr = new BytesWr();
    return [wr, () => decode(wr.toBytes())];
  },
  "BytesWr on a sink": () => {
    const stored = [];
    const write = (bytes, at) => void stored.splice(at, bytes.length, ...bytes);
    return [new BytesWr({ sink: { write, length: () => stored.length } }), () => decode(stored)];
  },
};
const decode = (bytes) => Buffer.from(bytes).toString();

test.each(Object.entries(writers))("%s overwrites and extends", (_, open) => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.string({ maxLength: 90, size: "max" }), fc.nat(200))),
      (steps) => {
        const [wr, contents] = open();
        let [model, at] = ["", 0];
        for (const step of steps) {
          if (typeof step === "number") {
            wr.seek(step);
            at = Math.min(step, model.length);
          } else {
            wr.putText(step);
            model = model.slice(0, at) + step + model.slice((at += step.length));
          }
          expect([wr.index, wr.length()]).toEqual([at, model.length]);
        }
        wr.close();
        expect(contents()).toBe(model);
        expect(() => wr.putText("a")).toThrow("the writer is closed");
      },
    ),
  );
});

test("an unbuffered writer passes each write on, and a buffered one waits", () => {
  for (const buffered of [true, false]) {
    const seen = [];
    const wr = new BytesWr({ sink: { write: (bytes) => void seen.push(decode(bytes)) }, buffered });
    wr.putChar("a");
    wr.putChar("😀");
    wr.flush();
    expect(seen).toEqual(buffered ? ["a😀"] : ["a", "😀"]);
  }
});
