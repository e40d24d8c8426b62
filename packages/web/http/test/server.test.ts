import { randomBytes } from "node:crypto";
import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { App, fetchHandler, HTTP, HTTPApp } from "../src/node.ts";
import {
  bodyOf,
  gate,
  last,
  loopbackCertificate,
  newApp,
  patiently,
  RawClient,
  serve,
  statuses,
} from "./support.ts";

const echo = async (request, exchange) =>
  exchange.send(`${request.url.pathname}:${await exchange.text()}`);
const get = (path) => `GET ${path} HTTP/1.1\r\nHost: h\r\n\r\n`;

describe("connections", () => {
  test("node:http reuses one, and gets a streamed body with trailers", async () => {
    const { url, server } = await serve(async (request, exchange) => {
      const reply = new HTTP.Reply({ fields: { "Set-Cookie": ["a=1", "b=2"] } });
      const wr = exchange.start(reply);
      await exchange.rd.copyTo(wr);
      reply.trailers.append("Sum", request.trailers.get("sum")!);
    });
    const agent = new http.Agent({ keepAlive: true });
    for (const reused of [false, true]) {
      const request = http.request(url, { agent, method: "POST" });
      request.write("né");
      request.addTrailers({ Sum: "7" });
      const [reply] = await once(request.end("e"), "response");
      expect(await text(reply)).toBe("née");
      expect(reply.headers["set-cookie"]).toEqual(["a=1", "b=2"]);
      expect([reply.trailers, request.reusedSocket]).toEqual([{ sum: "7" }, reused]);
    }
    expect(server.connections).toBe(1);
  });

  test("pipelined requests are answered in order, and an unread body is skipped", async () => {
    const { ask } = await serve(async (request, exchange) => {
      if (request.url.path === "slow") await new Promise(setImmediate);
      await exchange.send(`<${request.url.path}>`);
    });
    const hidden = get("/hidden");
    const post = `POST /post HTTP/1.1\r\nHost: h\r\nContent-Length: ${hidden.length}\r\n\r\n${hidden}\r\n`;
    expect((await ask(get("/slow") + post + last("/end"))).match(/<\w+>/g)).toEqual([
      "<slow>",
      "<post>",
      "<end>",
    ]);
  });

  test("a client that half-closes still gets its replies", async () => {
    const client = new RawClient((await serve(echo)).port);
    client.socket.end(get("/a") + get("/b"));
    expect(statuses(await client.closed)).toEqual([200, 200]);
  });

  test("HTTP/1.0 persists only on request, and is never sent chunks; 0.9 gets the bare body", async () => {
    const { ask } = await serve((request, exchange) =>
      exchange.send(request.url.path ? ["a", "b"] : "whole"),
    );
    const both = await ask(
      "GET / HTTP/1.0\r\nConnection: Keep-Alive\r\n\r\nGET /stream HTTP/1.0\r\nConnection: keep-alive\r\n\r\n",
    );
    expect(both).toMatch(/keep-alive\r\n\r\nwhole.*Connection: close\r\n\r\nab$/s);
    expect(both).not.toContain("chunked");
    expect(await ask("GET / HTTP/1.0\r\n\r\n")).toContain("Connection: close");
    expect(await ask("GET /\r\n")).toBe("whole");
  });

  test.each([
    ["HEAD", 200, "Content-Length: 4"],
    ["GET", 204, undefined],
    ["GET", 304, undefined],
  ])("%s with %i has no body", async (method, code, length) => {
    const { ask } = await serve((request, exchange) =>
      exchange.send(request.url.path ? ["BODY"] : "BODY", { code }),
    );
    const transcript = await ask(
      `${method} / HTTP/1.1\r\nHost: h\r\n\r\n${last("/stream", method)}`,
    );
    expect(statuses(transcript)).toEqual([code, code]);
    expect(transcript).not.toMatch(/BODY|\r\n0\r\n/);
    expect(/Content-Length: \d+/.exec(transcript)?.[0]).toBe(length);
  });

  test("100 Continue is sent when the handler reads, and not when it refuses", async () => {
    const { port } = await serve((request, exchange) =>
      request.url.path === "no" ? exchange.send("", { code: 403 }) : echo(request, exchange),
    );
    const head = (path) =>
      `PUT ${path} HTTP/1.1\r\nHost: h\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n`;
    const client = new RawClient(port, head("/yes"));
    await client.until("100 Continue\r\n\r\n");
    client.send(`ok${head("/no")}`);
    expect(statuses(await client.closed)).toEqual([100, 200, 403]);
    expect(client.received).toContain("/yes:ok");
  });

  test("1,000 clients that hang up mid-request leak no socket", async () => {
    const { server, port, app } = await serve(echo);
    const sockets = () =>
      process.getActiveResourcesInfo().filter((kind) => kind === "TCPSocketWrap").length;
    const before = sockets();
    const whole =
      "POST / HTTP/1.1\r\nHost: h\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nhello\r\n0\r\n";
    for (let batch = 0; batch < 10; batch++) {
      const clients = Array.from({ length: 100 }, (_, i) => new RawClient(port, whole.slice(0, i)));
      await expect.poll(() => server.connections, patiently).toBe(100);
      for (const { socket } of clients) socket[batch % 2 ? "resetAndDestroy" : "destroy"]();
      await expect.poll(() => server.connections, patiently).toBe(0);
    }
    await expect.poll(sockets, patiently).toBeLessThanOrEqual(before);
    expect(app.logged).toEqual([]);
  });

  test("a hang-up aborts the signal, and closes a stream that is waiting for data", async () => {
    const [aborted, closed] = [gate(), gate()];
    const { port } = await serve((_, exchange) => {
      exchange.signal.addEventListener("abort", () => aborted.open());
      return exchange.send({ read: () => new Promise(() => {}), close: closed.open });
    });
    const client = new RawClient(port, get("/"));
    await client.until("\r\n\r\n");
    client.socket.destroy();
    await expect(Promise.all([aborted.opened, closed.opened])).resolves.toHaveLength(2);
  });

  test("close lets a request finish, drops idle connections, and cuts off after the grace", async () => {
    const [entered, release] = [gate(), gate()];
    const { server, port } = await serve(async (request, exchange) => {
      if (request.url.path === "stuck")
        return exchange
          .start()
          .putText("begun")
          .then(() => new Promise(() => {}));
      entered.open();
      await release.opened;
      return exchange.send("finished");
    });
    const [idle, stuck, busy] = ["", get("/stuck"), get("/")].map(
      (first) => new RawClient(port, first),
    );
    await Promise.all([entered.opened, stuck.until("begun")]);
    void server.close({ grace: Infinity });
    expect(await idle.closed).toBe("");
    release.open();
    expect(await busy.closed).toMatch(/Connection: close\r\n\r\nfinished$/);
    await server.close({ grace: 0 });
    expect(await stuck.closed).toMatch(/begun\r\n$/);
  });

  test("https is served, and a port in use is named", async () => {
    const tls = loopbackCertificate();
    const app = newApp();
    app.registerRequestHandler((request, exchange) => exchange.send(request.url.url));
    const { url, port, host } = await app.serve({ tls });
    const [reply] = await once(https.get(`${url}x`, { ca: tls.cert }), "response");
    expect([host, await text(reply)]).toEqual(["127.0.0.1", `https://127.0.0.1:${port}/x`]);
    await expect(app.serve({ port })).rejects.toThrow(
      `cannot listen on 127.0.0.1:${port}: the port is in use`,
    );
  });

  test("upgrade hands over the socket with the bytes already read", async () => {
    const { port } = await serve((_, exchange) => {
      const socket = exchange.upgrade({
        code: 101,
        fields: { Connection: "Upgrade", Upgrade: "echo" },
      });
      socket.pipe(socket);
    });
    expect(await new RawClient(port, `${get("/")}early`).until("early")).toMatch(
      /^HTTP\/1.1 101 .*echo\r\n\r\nearly$/s,
    );
  });
});

describe("bad input is refused, and nothing after it is served", () => {
  const post = (fields, body = "") => `POST / HTTP/1.1\r\nHost: h\r\n${fields}\r\n\r\n${body}`;
  const chunked = (body) => post("Transfer-Encoding: chunked", body);
  test.each([
    [
      "length with chunked",
      post("Content-Length: 5\r\nTransfer-Encoding: chunked", "0\r\n\r\n"),
      400,
    ],
    ["two lengths", post("Content-Length: 1\r\nContent-Length: 2", "ab"), 400],
    ["a list of lengths", post("Content-Length: 1, 2", "ab"), 400],
    ...["+1", "-1", "0x1", "1e0", "", "1\xa0", "99999999999999999999"].map((n) => [
      `length "${n}"`,
      post(`Content-Length: ${n}`, "a"),
      400,
    ]),
    ...["", "identity", "chunked, gzip", "chunked, chunked", "chunked\xa0", '"chunked"'].map(
      (coding) => [`coding "${coding}"`, post(`Transfer-Encoding: ${coding}`, "0\r\n\r\n"), 400],
    ),
    ["an unsupported coding", post("Transfer-Encoding: gzip, chunked", "0\r\n\r\n"), 501],
    ["chunks in 1.0", "POST / HTTP/1.0\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n", 400],
    ...["g", "-1", "0x1", " 1", "1 ", "", "1;\n", '1;a="', "f".repeat(17)].map((size) => [
      `chunk size ${JSON.stringify(size)}`,
      chunked(`${size}\r\na\r\n0\r\n\r\n`),
      400,
    ]),
    ["a chunk line that ends in LF", chunked("1\na\r\n0\r\n\r\n"), 400],
    ["trailers that end in LF", chunked("0\r\n\n"), 400],
    ["a chunk longer than it says", chunked("1\r\nab\r\n0\r\n\r\n"), 400],
    ["a space before the colon", post("Content-Length : 0"), 400],
    ["a folded field", post("A: b\r\n c"), 400],
    ["a bare CR", post("A: b\rContent-Length: 1"), 400],
    ["a NUL", post("A: \0"), 400],
    ["no Host", "GET / HTTP/1.1\r\n\r\n", 400],
    ["two Hosts", post("Host: i"), 400],
    ...["a/b", "a@b", "a b", "a:x", "a:70000", "[::g]"].map((host) => [
      `Host ${host}`,
      `GET / HTTP/1.1\r\nHost: ${host}\r\n\r\n`,
      400,
    ]),
    ...["x", "*", "/a b", "/#f", "http:///x", "http://u@h/"].map((target) => [
      `target ${target}`,
      get(target),
      400,
    ]),
    ["CONNECT with no port", "CONNECT h HTTP/1.1\r\nHost: h\r\n\r\n", 400],
    ["HTTP/2", "PRI * HTTP/2.0\r\n\r\n", 505],
    ["a long URL", get(`/${"a".repeat(600)}`), 414],
    ["a large header", post(`A: ${"a".repeat(600)}`), 431],
    ["many fields", post("A: b\r\n".repeat(10) + "B: c"), 431],
    ["many trailers", chunked(`0\r\n${"A: b\r\n".repeat(11)}\r\n`), 431],
    ["a large body", post("Content-Length: 101", "a".repeat(101)), 413],
    ["a large chunked body", chunked(`65\r\n${"a".repeat(101)}\r\n0\r\n\r\n`), 413],
  ])("%s", async (_, request, status) => {
    const { ask } = await serve(echo, {
      limits: { maxHeaderSize: 500, maxFieldCount: 10, maxBodySize: 100 },
    });
    const transcript = await ask(request + last());
    expect(statuses(transcript)).toEqual([status]);
    expect(transcript).toContain("Connection: close");
  });

  test("a TLS hello on a plain port is refused without waiting for a line", async () => {
    expect(statuses(await (await serve(echo)).ask("\x16\x03\x01\x02\x00"))).toEqual([400]);
  });

  test("an unknown expectation gets 417", async () => {
    expect(statuses(await (await serve(echo)).ask(last("/", "GET", "Expect: more\r\n")))).toEqual([
      417,
    ]);
  });

  test("a body that is cut off never reaches the handler as a short one", async () => {
    const client = new RawClient((await serve(echo)).port);
    client.socket.end(post("Content-Length: 5", "abc"));
    expect(await client.closed).toMatch(/^HTTP\/1.1 400 .*cut off after 3 of 5 bytes/s);
  });

  test.each([
    ["headerTimeout", "GET / HTTP/1.1\r\nHo", [408]],
    ["idleTimeout", post("Content-Length: 5", "a"), [408]],
    ["headerTimeout", "", []],
    ["keepAliveTimeout", `${get("/")}\r\n`, [200]],
  ])("%s ends a stalled connection", async (limit, sent, expected) => {
    const { ask } = await serve(echo, { limits: { [limit]: 20 } });
    expect(statuses(await ask(sent))).toEqual(expected);
  });

  test("a large body arrives whole, and trailers make even a small one chunked", async () => {
    const large = randomBytes(3_000_000).toString("hex");
    const signed = new HTTP.Reply();
    signed.trailers.append("Sum", "1");
    const { ask } = await serve((request, exchange) =>
      request.url.path ? exchange.send("a", signed) : exchange.send(large),
    );
    const transcript = await ask(get("/") + last("/signed"));
    expect(bodyOf(transcript).startsWith(`${large}HTTP/1.1 200`)).toBe(true);
    expect(transcript.slice(-19)).toBe("1\r\na\r\n0\r\nSum: 1\r\n\r\n");
  });

  test("a client that never reads is dropped", async () => {
    const failure = gate<Error>();
    const { port } = await serve(
      async (_, exchange) => {
        const wr = exchange.start();
        try {
          for (;;) await wr.putString(new Uint8Array(2 ** 20));
        } catch (error) {
          failure.open(error as Error);
        }
      },
      { limits: { idleTimeout: 50 } },
    );
    new RawClient(port, get("/")).socket.pause();
    expect((await failure.opened).message).toContain("timed out");
  });
});

describe("handlers", () => {
  test("are asked by priority, then in order, within their port and service", async () => {
    const app = newApp();
    const [one, two] = [
      await app.serve({ service: 1, serverData: "one" }),
      await app.serve({ service: 2, serverData: "two" }),
    ];
    const add = (name, priority, scope?) =>
      app.registerRequestHandler(
        {
          priority,
          accept: async (request) => request.url.path.includes(name) && { name },
          request: (_, exchange) =>
            exchange.send(`${exchange.acceptState.name} ${String(exchange.serverData)}`),
        },
        scope,
      );
    add("a", "Low");
    add("b", undefined);
    add("c", "Normal");
    add("d", "High", { port: one.port });
    const remove = add("e", "High", { service: 2 });
    const ask = async (server, path) => (await fetch(server.url + path)).text();
    expect(
      await Promise.all([
        ask(one, "abc"),
        ask(one, "ac"),
        ask(one, "ade"),
        ask(two, "ade"),
        ask(two, "ad"),
      ]),
    ).toEqual(["b one", "c one", "d one", "e two", "a two"]);
    remove();
    expect(await ask(two, "e")).toContain("404 Not Found");

    expect([
      app.serverPort(one.port, 1),
      app.serverPort(one.port, 2),
      app.serverPort(two.port),
    ]).toEqual([true, false, true]);
    expect([1, 2].map((service) => app.local(new HTTP.URL(one.url), service))).toEqual([
      true,
      false,
    ]);
    await one.close();
    expect(app.serverPort(one.port)).toBe(false);
  });

  test.each([
    ["throws", () => Promise.reject(new Error("secret")), "secret"],
    ["throws nothing", () => Promise.reject(undefined), "undefined"],
    ["does not reply", () => {}, "without replying"],
    [
      "splits a field",
      (_, x) => x.send("", { fields: { A: "1\r\nSet-Cookie: evil" } }),
      "U+000D at offset 1",
    ],
    ["splits the reason", (_, x) => x.send("", { reason: "OK\nSet-Cookie: evil" }), "U+000A"],
    ["splits a redirect", (_, x) => x.redirect("/\r\nSet-Cookie: evil"), "Location cannot be sent"],
    [
      "gives a wrong length",
      (_, x) => x.send("abc", { fields: { "Content-Length": 2 } }),
      "has 3 bytes",
    ],
    ["writes no status line", (_, x) => x.wr.putText("hello"), "must start with a status line"],
    [
      "writes half a header",
      (_, x) => x.wr.putText("HTTP/1.1 200 OK\r\n"),
      "ended inside the header",
    ],
  ])("one that %s gives 500, and the connection lives on", async (_, handler, cause) => {
    const { ask, app } = await serve(handler);
    const transcript = await ask(get("/") + last());
    expect(statuses(transcript.replaceAll(/<p>.*/g, ""))).toEqual([500, 500]);
    expect(transcript).not.toMatch(/secret|evil/);
    expect(app.logged[0]).toMatch(/^Error: GET http:\/\/h\/: /);
    expect(app.logged[0]).toContain(cause);
  });

  test.each([
    [
      "throws",
      (_, x) =>
        x
          .start()
          .putText("part")
          .then(() => Promise.reject(new Error("late"))),
    ],
    ["stops short", (_, x) => x.start({ fields: { "Content-Length": 9 } }).putText("part")],
    ["runs over", (_, x) => x.start({ fields: { "Content-Length": 2 } }).putText("part")],
    [
      "stops short on wr",
      (_, x) => x.wr.putText("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\npart"),
    ],
  ])("one that %s mid-body cuts the connection", async (_, handler) => {
    const { url, app } = await serve(handler);
    await expect(fetch(url).then((response) => response.text())).rejects.toThrow();
    await expect.poll(() => app.logged, patiently).toHaveLength(1);
  });

  test("status and error messages reach the reply as text", async () => {
    const { ask, app } = await serve((request, { log }) => {
      log.log("<b>one</b>");
      log.log("unseen", "Debug");
      if (request.url.path) log.log("<script>two", "Error");
    });
    expect(await ask(last())).toMatch(/^HTTP\/1.1 200 .*<p>&lt;b&gt;one&lt;\/b&gt;<\/p>\n$/s);
    expect(await ask(last("/fail"))).toMatch(/^HTTP\/1.1 500 .*one.*<p>&lt;script&gt;two<\/p>\n$/s);
    expect(app.logged).toEqual(["Status: <b>one</b>", "Status: <b>one</b>", "Error: <script>two"]);
  });

  test("an App.Error chooses its status", async () => {
    const { ask } = await serve(() =>
      Promise.reject(new App.Error("gone for good", { status: 410 })),
    );
    expect(await ask(last())).toMatch(/^HTTP\/1.1 410 Gone.*gone for good/s);
  });

  test("what is written to wr is framed anew", async () => {
    const { ask } = await serve(async (request, { wr }) => {
      if (request.url.path === "moved") return HTTP.writeRedirectReply(wr, "/né <x>");
      if (request.url.path === "locked") return HTTP.replyUnauthorized(wr, "Server", 'the "vault"');
      await HTTP.writeSimpleReplyHeader(wr, { code: 202 });
      await wr.putText("A: b\n\nno length");
    });
    const transcript = await ask(get("/") + get("/moved") + last("/locked", "HEAD"));
    expect(statuses(transcript)).toEqual([202, 302, 401]);
    expect(transcript).toContain("9\r\nno length\r\n0\r\n\r\n");
    expect(transcript).toMatch(/Location: \/n%c3%a9%20<x>.*href="\/n%c3%a9%20&lt;x&gt;"/s);
    expect(transcript).toMatch(/WWW-Authenticate: Basic realm="the \\"vault\\"".*\r\n\r\n$/s);
  });

  test("forms come from the query or the body", async () => {
    const { url } = await serve(async (_, exchange) =>
      exchange.send((await exchange.form()).get("q")),
    );
    expect(await (await fetch(`${url}?q=a+%C3%A9`)).text()).toBe("a é");
    expect(
      await (await fetch(url, { method: "POST", body: new URLSearchParams({ q: "1&2" }) })).text(),
    ).toBe("1&2");
    expect((await fetch(`${url}?q=%`)).status).toBe(400);
    expect((await fetch(url, { method: "POST", body: new FormData() })).status).toBe(415);
  });

  test("a program's account guards every handler, and its name is sent", async () => {
    const programInfo = {
      type: "Server",
      name: "vault/1",
      authType: "Server",
      authAccount: "u:p",
    } as const;
    const { url } = await serve(echo, { programInfo });
    const ask = (account) => fetch(url, { headers: { Authorization: `Basic ${btoa(account)}` } });
    expect((await ask("u:x")).headers.get("www-authenticate")).toContain('realm="vault/1"');
    const allowed = await ask("u:p");
    expect([allowed.status, allowed.headers.get("server")]).toEqual([200, "vault/1"]);
  });

  test("pushed frames arrive one at a time", async () => {
    const next = gate();
    const { port } = await serve(async (request, exchange) => {
      const wr = exchange.start({ fields: { "Content-Type": HTTPApp.ServerPushContentType } });
      await HTTPApp.serverPushFrame(wr, `é ${HTTPApp.serverPushSupported(request)}`);
      await next.opened;
      await expect(HTTPApp.serverPushFrame(wr, "--ServerPushBoundary")).rejects.toThrow("boundary");
      await wr.putText(HTTPApp.ServerPushBoundaryStringEnd);
    });
    const client = new RawClient(port, "GET / HTTP/1.0\r\nUser-Agent: Mozilla/5.0\r\n\r\n");
    await client.until("true\n");
    next.open();
    expect(bodyOf(await client.closed)).toBe(
      "--ServerPushBoundary\nContent-Type: text/html\nContent-Length: 7\n\n\xc3\xa9 true\n--ServerPushBoundary--\n",
    );
  });

  test("a fetch-style function is mounted", async () => {
    const { url } = await serve(
      fetchHandler((request) => {
        const headers = [
          ["set-cookie", "a"],
          ["set-cookie", "b"],
          ["seen", `${request.url} ${request.headers.get("x")}`],
        ];
        return new Response(request.body, { status: 201, headers });
      }),
    );
    const response = await fetch(`${url}p?q`, { method: "PUT", body: "sent", headers: { x: "y" } });
    expect([
      response.status,
      await response.text(),
      response.headers.getSetCookie(),
      response.headers.get("seen"),
    ]).toEqual([201, "sent", ["a", "b"], `${url}p?q y`]);
    expect(await (await fetch(url)).text()).toBe("");
  });
});
