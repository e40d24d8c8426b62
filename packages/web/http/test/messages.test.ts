import { AsyncRd, AsyncWr } from "@m3ts/rw";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HTTP } from "../src/index.ts";

const rdOn = (text) => new AsyncRd(text, { encoding: "latin1" });

async function written(write) {
  const parts: Uint8Array[] = [];
  await write(new AsyncWr({ write: (bytes) => void parts.push(bytes) }));
  return Buffer.concat(parts).toString("latin1");
}

/** Everything that can be observed of reading one message from `packets`. */
async function observe(kind, packets) {
  // Plain arrays, not Buffers, as in a browser.
  const rd = new AsyncRd(
    packets.map((packet) => Uint8Array.from(Buffer.from(packet, "latin1"))),
    { encoding: "latin1" },
  );
  try {
    const message = await kind.parse(rd, { maxHeaderSize: 900 });
    const body = await written((wr) => HTTP.readBody(message, rd, new HTTP.WrDest(wr)));
    return { ...summary(message), body, rest: await rd.getText() };
  } catch (error) {
    expect(error).toMatchObject({ name: "App.Error" });
    return { status: (error as { status: number }).status };
  }
}

const summary = (message) => {
  const { method, url, code, reason, version, trailers } = message;
  return {
    method,
    url: url?.url,
    code,
    reason,
    version,
    fields: [...message],
    trailers: [...trailers],
  };
};

const bytesOf = (pattern, maxLength) =>
  fc.string({
    unit: fc
      .integer({ min: 0, max: 255 })
      .map((code) => String.fromCharCode(code))
      .filter((char) => pattern.test(char)),
    maxLength,
  });
const token = fc.stringMatching(/^X[\w!#$%&'*+.^`|~-]{0,6}$/);
const value = bytesOf(/[\t -~\x80-\xff]/, 12).map((text) => text.replace(/^[ \t]+|[ \t]+$/g, ""));
const fields = fc.array(fc.tuple(token, value), { maxLength: 5 });

const messages = fc
  .record({
    start: fc.oneof(
      fc.record({
        method: token,
        path: fc.stringMatching(/^[\w/;?=&.~-]{0,12}$/),
        proxy: fc.boolean(),
      }),
      fc.record({ code: fc.integer({ min: 305, max: 999 }), reason: value }),
    ),
    fields,
    trailers: fc.option(fields),
    body: bytesOf(/[^]/, 60),
  })
  .map(({ start, fields, trailers, body }) => {
    const message =
      "code" in start
        ? new HTTP.Reply({ ...start, fields })
        : new HTTP.Request(`http://h:81/${start.path}`, {
            method: start.method,
            fields: [["Host", "h:81"], ...fields],
          });
    if ("proxy" in start) Object.assign(message, { proxyRequest: start.proxy });
    if (trailers) message.append("Transfer-Encoding", "chunked");
    else message.append("Content-Length", String(body.length));
    new HTTP.Header(trailers ?? []).copyFields(message.trailers);
    return { message, body };
  });

const wire = ({ message, body }) =>
  written(async (wr) => {
    await message.write(wr);
    await HTTP.writeBody(message, wr, new HTTP.RdSrc(rdOn(body)));
  });

describe("properties", () => {
  test("write then parse is the identity, and stops at the next message", () =>
    fc.assert(
      fc.asyncProperty(messages, async (given) => {
        const seen = await observe(given.message.constructor, [`${await wire(given)}NEXT`]);
        expect(seen).toEqual({ ...summary(given.message), body: given.body, rest: "NEXT" });
      }),
      { numRuns: 300 },
    ));

  test("a message, sound or damaged, parses the same however it is split", () => {
    const damage = fc.array(
      fc.tuple(
        fc.nat(),
        fc.nat(2),
        fc.constantFrom("", "\r", "\n", " ", ":", "\0", "0", "\r\n", "\r\n "),
      ),
      { maxLength: 2 },
    );
    return fc.assert(
      fc.asyncProperty(messages, damage, fc.array(fc.nat()), async (given, edits, cuts) => {
        let text = await wire(given);
        for (const [at, drop, put] of edits)
          text = text.slice(0, at % text.length) + put + text.slice((at % text.length) + drop);
        const places = [0, ...cuts.map((cut) => cut % text.length).sort((a, b) => a - b)];
        const kind = given.message.constructor;
        const whole = await observe(kind, [text]);
        expect(
          await observe(
            kind,
            places.map((at, i) => text.slice(at, places[i + 1])),
          ),
        ).toEqual(whole);
        expect(await observe(kind, text.split(""))).toEqual(whole);
      }),
      { numRuns: 300 },
    );
  });

  test("no proper prefix of a message is a success", () =>
    fc.assert(
      fc.asyncProperty(messages, fc.nat(), async (given, cut) => {
        const text = await wire(given);
        const prefix = text.slice(0, 5 + (cut % (text.length - 5)));
        expect(await observe(given.message.constructor, [prefix])).toEqual({ status: 400 });
      }),
    ));
});

describe("parsing", () => {
  test("blank lines, bare LFs, extensions and repeated lengths are allowed", async () => {
    const chunked =
      '\r\n\nPOST /caf\xe9 HTTP/1.1\nhost:H\nTRANSFER-ENCODING:\tChunked \n\n00A ; a=b;c="\\";"\r\n0123456789\r\n0\r\n\r\n';
    expect(await observe(HTTP.Request, [chunked])).toMatchObject({
      url: "http://H/caf%e9",
      body: "0123456789",
    });
    expect(
      await observe(HTTP.Request, [
        "PUT //x HTTP/1.0\r\nContent-Length: 1, 1\r\nContent-Length: 01\r\n\r\nab",
      ]),
    ).toMatchObject({ url: "http:////x", body: "a", rest: "b" });
  });

  test("folded lines are joined in a reply, and in a request if the style allows", async () => {
    const folded = "A: b\r\n \t c\r\n\r\n";
    expect((await HTTP.Reply.parse(rdOn(`HTTP/1.1 200\r\n${folded}`))).get("a")).toBe("b c");
    const request = `GET / HTTP/1.0\r\n${folded}`;
    expect(
      (await HTTP.Request.parse(rdOn(request), { style: HTTP.defaultStyle(HTTP.version1_0) })).get(
        "a",
      ),
    ).toBe("b c");
    await expect(HTTP.Request.parse(rdOn(request))).rejects.toThrow(
      'the line " \\t c" starts with a blank',
    );
  });

  test("HTTP/0.9 has no header, and loses none of its body", async () => {
    expect(await observe(HTTP.Request, ["GET /a\r\nrest"])).toMatchObject({
      version: HTTP.version0_9,
      body: "",
      rest: "rest",
    });
    for (const [body, reason] of [
      ["HTML!", "HT"],
      ["<p>", ""],
      ["HT", "HT"],
    ]) {
      expect(await observe(HTTP.Reply, [body])).toMatchObject({
        version: HTTP.version0_9,
        reason,
        body,
      });
    }
  });

  test("a reply to HEAD has no body, and a Dest can give up", async () => {
    const reply = new HTTP.Reply({ fields: { "Content-Length": 4 } });
    const dest = { copy: () => Promise.reject(new HTTP.CopyError("full")) };
    await HTTP.readBody(reply, rdOn("next"), dest, { method: "HEAD" });
    await expect(HTTP.readBody(reply, rdOn("body"), dest)).rejects.toThrow(HTTP.CopyError);
  });
});

describe("writing", () => {
  const request = new HTTP.Request("http://u@H:81/a b?q#f", { postData: "é" });

  test("the style and the program decide what is added", () => {
    const rest = "HTTP/1.1\r\nHost: h:81\r\nContent-Length: 2\r\n\r\n\xc3\xa9";
    expect(request.toText()).toBe(`POST /a%20b?q ${rest}`);
    expect(request.toText({ proxyRequest: true })).toBe(`POST http://h:81/a%20b?q ${rest}`);
    expect(request.toText({ style: { ...HTTP.defaultStyle(), absoluteURLs: true } })).toBe(
      `POST http://h:81/a%20b?q ${rest}`,
    );

    const program = new HTTP.Program(
      { type: "Client", name: "c/1", authType: "Proxy", authAccount: "u:p" },
      "box",
    );
    expect(request.toText({ style: program.defaultStyle() })).toContain(
      "Host: h:81\r\nUser-Agent: c/1\r\nContent",
    );
    expect(request.toText({ style: program.defaultStyle(), proxyRequest: true })).toContain(
      "Proxy-Authorization: Basic dTpw",
    );
    program.setProgramInfo({ type: "Proxy", name: "p (beta)" });
    program.setDefaultViaFieldValue(HTTP.version1_0, 3128);
    expect(
      new HTTP.Reply({ code: 404 }).toText({ style: program.defaultStyle({ major: 1, minor: 0 }) }),
    ).toBe("HTTP/1.0 404 Not Found\r\nVia: 1.0 box:3128 (p \\(beta\\))\r\n\r\n");
    expect(
      [
        { major: 0, minor: 1 },
        { major: 7, minor: 0 },
      ].map((version) => HTTP.defaultStyle(version).version),
    ).toEqual([HTTP.version0_9, HTTP.version1_1]);
  });

  test.each([
    [{ fields: { A: "1\r\nB: 2" } }, "U+000D"],
    [{ fields: { A: "1\n" } }, "U+000A"],
    [{ fields: { A: "\u010a" } }, "U+010A"],
    [{ fields: { "A\r\nB": "1" } }, "not a valid field name"],
    [{ method: "GET / HTTP/1.1\r\n" }, "not a valid method"],
    [{ postData: "abc", fields: { "Content-Length": 1 } }, "do not fit"],
    [{ method: "PUT", version: HTTP.version0_9 }, "HTTP/0.9 has no PUT"],
  ])("%j is refused", (init, message) => {
    expect(() => new HTTP.Request("/", init).toText()).toThrow(message);
  });

  test("writeBody takes just the declared length, or all, and refuses too little", async () => {
    const write = (fields, body) =>
      written((wr) => HTTP.writeBody(new HTTP.Reply({ fields }), wr, new HTTP.RdSrc(rdOn(body))));
    const long = "x".repeat(32_768);
    expect([await write({ "Content-Length": 2 }, "abc"), await write({}, long)]).toEqual([
      "ab",
      long,
    ]);
    await expect(write({ "Content-Length": 4 }, "abc")).rejects.toThrow("is 4, but 3 bytes");
  });

  test("a challenge can leave its message to the caller", async () => {
    expect(
      await written((wr) => HTTP.replyUnauthorized(wr, "Proxy", "r", { defaultMsg: false })),
    ).toBe(
      'HTTP/1.1 407 Proxy Authentication Required\r\nProxy-Authenticate: Basic realm="r", charset="UTF-8"\r\nContent-Type: text/html; charset=utf-8\r\n\r\n',
    );
    expect(
      await written((wr) => HTTP.writeRedirectReply(wr, "/x", { htmlMsg: "<é>", code: 303 })),
    ).toMatch(/^HTTP\/1.1 303 See Other\r\nLocation: \/x\r\n.*Length: 4\r\n\r\n<\xc3\xa9>$/s);
  });
});
