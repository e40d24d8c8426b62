import { Thread } from "@m3ts/m3core";
import { AsyncRd, AsyncWr, EndOfFile, LineTooLong, RdFailure, WrFailure } from "@m3ts/rw";
import fc from "fast-check";
import { getEventListeners, once } from "node:events";
import { connect, createServer } from "node:net";
import { PassThrough, Readable, Writable } from "node:stream";
import { setImmediate as settle } from "node:timers/promises";
import { describe, expect, test } from "vitest";

const show = (bytes) => Buffer.from(bytes).toString();

describe("AsyncRd", () => {
  const inputs = {
    array: (chunks) => chunks,
    generator: async function* (chunks) {
      yield* chunks;
    },
    "Node stream": (chunks) => Readable.from(chunks),
    "web stream": (chunks) => new AsyncRd(chunks).toReadableStream(),
  };

  test.each(Object.entries(inputs))("reads from any chunking of a %s", async (_, wrap) => {
    const text = fc.string({ unit: fc.constantFrom("a", "é", "😀", "\n", "\r\n"), size: "medium" });
    await fc.assert(
      fc.asyncProperty(text, fc.integer({ min: 1, max: 9 }), async (text, step) => {
        const bytes = Buffer.from(`😀${text}`);
        const chunks = [];
        for (let at = 0; at < bytes.length; at += step) chunks.push(bytes.subarray(at, at + step));
        const rd = new AsyncRd(wrap(chunks));
        expect(await rd.getChar()).toBe("😀");
        const lines = [];
        for await (const line of rd.lines()) lines.push(line);
        expect(lines).toEqual(text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/));
        expect([rd.index, await rd.eof()]).toEqual([bytes.length, true]);
        await expect(rd.getChar()).rejects.toThrow(EndOfFile);
      }),
      { numRuns: 40 },
    );
  });

  test("an aborted call consumes nothing, and the next goes on", async () => {
    const pipe = new PassThrough();
    const rd = new AsyncRd(pipe);
    const controller = new AbortController();
    const line = rd.getLine({ signal: controller.signal });
    const bytes = rd.getBytes(2);
    pipe.write("half");
    await settle();
    controller.abort();
    await expect(line).rejects.toThrow(Thread.Alerted);
    expect(show(await bytes)).toBe("ha");
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    pipe.end(" a line");
    expect(await rd.getText()).toBe("lf a line");
  });

  test("a source may itself abort the call that it is reading for", async () => {
    const controller = new AbortController();
    let reads = 0;
    const read = async () => {
      if (++reads === 2) controller.abort();
      return Buffer.from(String(reads));
    };
    const rd = new AsyncRd({ read });
    const [line, bytes] = [rd.getLine({ signal: controller.signal }), rd.getBytes(3)];
    await expect(line).rejects.toThrow(Thread.Alerted);
    expect(show(await bytes)).toBe("123");
  });

  test("calls made together are served in order", async () => {
    const lines = Array.from({ length: 20_000 }, (_, n) => String(n));
    const rd = new AsyncRd(lines.map((line) => `${line}\n`));
    expect(await Promise.all(lines.map(() => rd.getLine()))).toEqual(lines);
  });

  test("it reads no further than it is asked to", async () => {
    let reads = 0;
    const rd = new AsyncRd({ read: async () => Buffer.from(`${++reads}\n`) });
    await settle();
    expect(reads).toBe(0);
    await rd.getLine();
    await settle();
    expect(reads).toBe(1);
  });

  test("a line's limit counts its end, and stops an endless line", async () => {
    const rd = new AsyncRd("abc\r\nxyz");
    await expect(rd.getLine({ limit: 4 })).rejects.toThrow(LineTooLong);
    expect([await rd.getLine({ limit: 5 }), await rd.getLine({ limit: 3 })]).toEqual([
      "abc",
      "xyz",
    ]);
    const endless = new AsyncRd({ read: async () => Buffer.alloc(100, "a") });
    await expect(endless.getLine({ limit: 1000 })).rejects.toThrow("longer than 1000 bytes");
  });

  test("bytes can be put back, and those handed out never change", async () => {
    const rd = new AsyncRd(["ab", "cd", "ef"]);
    const first = await rd.getBytes(3);
    rd.unGet(first.subarray(2));
    rd.unGet(Buffer.from("XY"));
    expect(show(await rd.getChunk(1))).toBe("X");
    const rest = Buffer.alloc(9);
    expect(rest.toString("latin1", 0, await rd.getSub(rest))).toBe("Ycdef");
    expect([show(first), await rd.getChunk()]).toEqual(["abc", undefined]);
  });

  test("marks and encodings are understood", async () => {
    expect(await new AsyncRd("\ufeffa\nb").getLine()).toBe("a");
    expect(await new AsyncRd(Buffer.from("\ufeffé", "utf16le")).getText()).toBe("é");
    expect(await new AsyncRd("é", { encoding: "latin1" }).getBytes()).toEqual(Uint8Array.of(0xe9));
  });

  test("a failure comes after the bytes before it, and stays", async () => {
    const cause = new Error("reset");
    const rd = new AsyncRd(
      (function* () {
        yield "ok\npart";
        throw cause;
      })(),
    );
    expect(await rd.getLine()).toBe("ok");
    await expect(rd.getLine()).rejects.toThrow(new RdFailure(cause));
    expect(show(await rd.getChunk())).toBe("part");
    await expect(rd.eof()).rejects.toHaveProperty("cause", cause);
  });

  test("a stream that is destroyed has not ended", async () => {
    const pipe = new PassThrough();
    const text = new AsyncRd(pipe).getText();
    pipe.destroy();
    await expect(text).rejects.toThrow("closed before its end");
  });

  test("closing rejects a waiting call and frees the source", async () => {
    const pipe = new PassThrough();
    const rd = new AsyncRd(pipe);
    const waiting = expect(rd.getLine()).rejects.toThrow("the reader is closed");
    await rd.close();
    await waiting;
    expect(pipe.destroyed).toBe(true);
  });
});

describe("AsyncWr", () => {
  /** Targets that take one chunk at each call of the function that they push to `gates`. */
  const targets = {
    sink: (accept) => ({ write: accept }),
    "Node stream": (accept) =>
      new Writable({
        highWaterMark: 1,
        write: (bytes, _, done) => void accept(bytes).then(done, done),
      }),
    "web stream": (accept) => new WritableStream({ write: accept }),
  };

  test.each(Object.entries(targets))("keeps to the pace of a %s", async (_, open) => {
    const [seen, gates] = [[], []];
    const wr = new AsyncWr(
      open((bytes) => new Promise((go) => (seen.push(show(bytes)), gates.push(go)))),
    );
    const controller = new AbortController();
    let done = 0;
    const first = wr.putText("a").then(() => done++);
    const dropped = wr.putText("b", { signal: controller.signal });
    const rest = Promise.all([wr.putText("c"), wr.close()]);
    controller.abort();
    await expect(dropped).rejects.toThrow(Thread.Alerted);
    await settle();
    expect([seen, done]).toEqual([["a"], 0]);

    gates.shift()();
    await first;
    await settle();
    gates.shift()();
    await rest;
    expect([seen, wr.index]).toEqual([["a", "c"], 2]);
    await expect(wr.putText("d")).rejects.toThrow("the writer is closed");
  });

  test.each(Object.entries(targets))("reports a broken %s", async (_, open) => {
    const cause = new Error("broken pipe");
    const wr = new AsyncWr(open(() => Promise.reject(cause)));
    await expect(wr.putText("a").then(() => wr.flush())).rejects.toThrow(new WrFailure(cause));
    await expect(wr.close()).rejects.toHaveProperty("cause", cause);
  });

  test("abort frees a stuck target, and rejects the waiting call", async () => {
    const stuck = new Writable({ highWaterMark: 1, write() {} });
    const wr = new AsyncWr(stuck);
    const waiting = wr.putText("a");
    wr.abort(new Error("gave up"));
    await expect(waiting).rejects.toThrow("cannot write: gave up");
    expect(stuck.destroyed).toBe(true);
  });

  test("copies go by length, and through web streams", async () => {
    const pipe = new PassThrough();
    const [rd, wr] = [new AsyncRd(["abc", "def"]), new AsyncWr(pipe)];
    expect(await rd.copyTo(wr, { length: 4 })).toBe(4);
    await wr.putText("|");
    await rd.toReadableStream().pipeTo(wr.toWritableStream());
    expect(await new AsyncRd(pipe).getText()).toBe("abcd|ef");
  });
});

test("a socket can be answered after it is read to its end", async () => {
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const wr = new AsyncWr(socket);
    void new AsyncRd(socket)
      .getText()
      .then((text) => Promise.all([wr.putText(text.toUpperCase()), wr.close()]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const socket = connect({ port: server.address().port, host: "127.0.0.1", allowHalfOpen: true });
  const [rd, wr] = [new AsyncRd(socket), new AsyncWr(socket)];
  await wr.putText("é".repeat(500_000));
  await wr.close();
  expect(await rd.getText()).toBe("É".repeat(500_000));
  await once(server.close(), "close");
});
