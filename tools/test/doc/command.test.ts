import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { document, renderPages, servePages, writePages } from "@m3ts/tools";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, m3, writeFiles } from "../support/m3.ts";

const pen = "(* Draws, naïvely. *)\nINTERFACE Pen;\nTYPE T <: REFANY;\n(* A pen. *)\nEND Pen.\n";
const read = (...path) => readFileSync(join(...path), "utf8");

/** A package `ink`, a folder for its pages, and a function that runs `m3 doc` on them. */
function setUp(files = {}) {
  const root = folderWith({ "ink/Pen.i3": pen, ...files });
  const out = join(root, "out");
  return { root, out, doc: (...flags) => m3(["doc", join(root, "ink"), "--out", out, ...flags]) };
}

describe("m3 doc", () => {
  test("writes a site, and says where", async () => {
    const { out, doc } = setUp();
    const { code, stderr } = await doc("--title", "My inks");
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/1 interface of 1 package.*\n.*out\/index\.html/),
    ]);
    expect(read(out, "index.html")).toMatch(/<h1>My inks<\/h1>[^]*Draws, naïvely\./);
    expect(existsSync(join(out, "ink/src/Pen.i3.html"))).toBe(true);
  });

  test("reports a file with errors, and still writes all that it can", async () => {
    const { out, doc } = setUp({
      "ink/Nib.i3": "INTERFACE Nib; CONST A = ; PROCEDURE Dip(); END Nib.",
    });
    const { code, stderr } = await doc();
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Nib\.i3:1:\d+: error:/)]);
    expect(read(out, "ink/Pen.html")).toContain("A pen.");
    expect(read(out, "ink/Nib.html")).toContain('id="Dip"');
  });

  test.each([
    ["a byte order mark", Buffer.from(`\ufeff${pen}`)],
    ["CRLF", Buffer.from(pen.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(pen.replaceAll("\n", "\r"))],
    ["UTF-16", Buffer.from(`\ufeff${pen}`, "utf16le")],
    ["Latin-1", Buffer.from(pen, "latin1")],
  ])("reads a file with %s like a clean one", async (_, bytes) => {
    const json = (content) =>
      m3(["doc", "--format", "json", join(folderWith({ "ink/Pen.i3": content }), "ink")]);
    const clean = await json(pen);
    expect(JSON.parse(clean.stdout)).toMatchObject({
      version: 1,
      packages: [{ units: [{ summary: "Draws, naïvely." }] }],
    });
    expect(await json(bytes)).toEqual(clean);
  });

  test.each([
    [["doc", "--out", "x"], "say what to document"],
    [["doc", "--stdlib"], "--out DIR"],
    [["doc", "--stdlib", "--format", "pdf"], "html, md, json"],
    [["doc", "--stdlib", "--port", "70000"], "0 to 65535"],
  ])("refuses %j", async (args, message) => {
    expect(await m3(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe("the output folder", () => {
  test("loses stale pages, and keeps the user's files and other formats", async () => {
    const { root, out, doc } = setUp({ "ink/Old.i3": "INTERFACE Old; END Old." });
    writeFiles(out, { CNAME: "mine", "ink/notes.html": "mine" });
    await doc("--format", "md");
    await doc();
    rmSync(join(root, "ink/Old.i3"));
    expect((await doc("--no-source")).code).toBe(0);
    expect(readdirSync(join(out, "ink")).sort()).toEqual([
      "Old.md",
      "Pen.html",
      "Pen.md",
      "index.html",
      "index.md",
      "notes.html",
    ]);
    expect(read(out, "CNAME")).toBe("mine");
  });

  test("is left as it was if a file of the user's is in the way", async () => {
    const { out, doc } = setUp({ "out/index.html": "mine" });
    expect(await doc()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("index.html is in the way"),
    });
    expect([readdirSync(out), read(out, "index.html")]).toEqual([["index.html"], "mine"]);
  });

  test("a page that the user has edited is theirs", async () => {
    const { out, doc } = setUp();
    await doc();
    writeFileSync(join(out, "style.css"), "mine");
    expect((await doc()).code).toBe(2);
    expect(read(out, "style.css")).toBe("mine");
  });

  test("nothing is written or removed through a link, or outside the folder", async () => {
    const { root, out, doc } = setUp({ "elsewhere/keep": "mine" });
    mkdirSync(out);
    symlinkSync(join(root, "elsewhere"), join(out, "ink"));
    const files = { "../elsewhere/keep": true, "ink/keep": true };
    writeFileSync(join(out, ".m3-doc-html.json"), JSON.stringify({ version: 1, files }));
    expect((await doc()).code).toBe(2);
    rmSync(join(out, "ink"));
    expect((await doc()).code).toBe(0);
    expect(readdirSync(join(root, "elsewhere"))).toEqual(["keep"]);
  });

  test("a run that is cut short does not block the next", () => {
    const { root, out } = setUp();
    const pages = renderPages(document([join(root, "ink")]).documentation);
    const progress = () => {
      throw new Error("interrupted");
    };
    expect(() => writePages(pages, out, { progress })).toThrow("interrupted");
    writePages(pages, out);
    expect(read(out, "ink/Pen.html")).toContain("A pen.");
  });

  test("a file where the folder should be is named", async () => {
    const { out, doc } = setUp({ out: "mine" });
    expect(await doc()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`cannot write to ${out}`),
    });
  });
});

describe("serving", () => {
  async function serve() {
    const server = await servePages(renderPages(document({ "é ink/Pen.i3": pen }).documentation));
    onTestFinished(() => server.close());
    return server;
  }
  /** The status for `path`, sent exactly as given. */
  async function status({ url }, path, headers = {}) {
    const [reply] = await once(get(url, { path, headers, agent: false }), "response");
    reply.resume();
    return reply.statusCode;
  }

  test("gives pages with their types, and folders their index", async () => {
    const { url } = await serve();
    const reply = await fetch(`${url}é-ink`);
    expect([reply.url, reply.headers.get("content-type")]).toEqual([
      `${url}%C3%A9-ink/`,
      "text/html; charset=utf-8",
    ]);
    expect(await reply.text()).toContain("naïvely");
    expect((await fetch(url, { method: "POST" })).status).toBe(405);
  });

  test("gives nothing else, and nothing to a stranger's name", async () => {
    const server = await serve();
    for (const path of [
      "/../package.json",
      "/%2e%2e/package.json",
      "/package.json",
      "/..%2fpackage.json",
    ]) {
      expect([400, 404]).toContain(await status(server, path));
    }
    expect(await status(server, "/style.css")).toBe(200);
    expect(await status(server, "/style.css", { Host: "example.test" })).toBe(421);
  });

  test("a port that is taken is a wrong call", async () => {
    const { port } = new URL((await serve()).url);
    const result = await m3(["doc", setUp().root, "--port", port]);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("in use") });
  });

  test("--serve prints its address, on loopback", async () => {
    const bin = fileURLToPath(new URL("../../bin/m3.js", import.meta.url));
    const child = spawn(process.execPath, [bin, "doc", setUp().root, "--serve"]);
    onTestFinished(() => void child.kill());
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(child.stdout, "data")));
    expect(await (await fetch(`${url}ink/Pen.html`)).text()).toContain("A pen.");
  });
});
