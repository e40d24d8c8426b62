import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FormsVBT } from "@m3ts/formsvbt";
import { MemoryStore, View } from "@m3ts/zeus";
import { FolderStore } from "@m3ts/zeus/node";
import { registerHull, registerSorting } from "@m3ts/zeus/sessions";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { counter, open } from "./support.ts";

class Zoomed extends View {
  zoom: unknown = 1;

  override snapshot() {
    return this.zoom;
  }

  override restore(state: unknown) {
    if (typeof state !== "number") throw new Error("not a zoom");
    this.zoom = state;
  }
}

function start(store, options = {}) {
  const [data, view] = [new FormsVBT("(Numeric %n)"), new Zoomed()];
  const it = open(
    (panel) => {
      panel.registerAlg(() => counter(), "Only", "First");
      panel.registerAlg(() => counter(), "Plain", "Second");
      panel.registerAlg(() => counter(3, { data }), "__proto__", "Second");
      panel.registerView(() => view, "Zoomed", "Second");
      panel.registerView(() => new View(), "Spare", "Second");
    },
    { store, ...options },
  );
  const quit = () => {
    it.panel.quit();
    return it.closed;
  };
  return { ...it, data, view, quit };
}

function holding(contents) {
  const store = new MemoryStore();
  store.write("panel", contents);
  return store;
}

function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "zeus-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("the next panel finds the choices, the speed, the input and the views' own state", async () => {
  const store = new FolderStore(join(tempFolder(), "not", "yet"));
  const before = start(store);
  await before.click("Second", "radio");
  await before.click("__proto__", "radio");
  await before.click("Spare", "checkbox");
  before.panel.setAnimationTime(0.25);
  before.data.putInteger("n", 42);
  before.view.zoom = 3;
  await before.click("Go");
  await before.click("Quit");
  await before.closed;

  const { panel, data, view } = start(store);
  expect([panel.session, panel.algorithm?.name, panel.state]).toEqual([
    "Second",
    "__proto__",
    "Ready",
  ]);
  expect([panel.getAnimationTime(), data.getInteger("n"), view.zoom]).toEqual([0.25, 42, 3]);
  expect([[...panel.views.keys()], panel.errors]).toEqual([["Zoomed"], []]);
});

const versionOne = readFileSync(new URL("snapshot-1.json", import.meta.url), "utf8");

test.each([
  ["as written", versionOne],
  ["with a BOM and CRLF", Buffer.from(`\ufeff${versionOne.replaceAll("\n", "\r\n")}`)],
  ["as UTF-16", Buffer.from(`\ufeff${versionOne}`, "utf16le")],
])("version 1 opens %s", async (_, contents) => {
  const { panel, screen } = open(
    (zeus) => {
      registerHull(zeus);
      registerSorting(zeus);
    },
    { store: holding(contents) },
  );
  expect([panel.errors, panel.algorithm?.name]).toEqual([[], "Heapsort"]);
  expect(screen.findAll("img").map(({ name }) => name)).toEqual(["5 4 3 2 1"]);
  await panel.selectSession("Hull");
  expect(screen.find("application").name).toBe("3 points");
});

test("what belongs to another program is carried over, even if it was written meanwhile", async () => {
  const store = new MemoryStore();
  const { quit } = start(store);
  store.write("panel", versionOne);
  await quit();
  expect(JSON.parse(store.read("panel") as string).sessions).toMatchObject({
    ...JSON.parse(versionOne).sessions,
    First: { algorithm: "Only" },
  });
});

describe("a snapshot that cannot be used is reported and kept", () => {
  test.each([
    ["", "JSON"],
    [versionOne.slice(0, 90), "JSON"],
    ["[]", "the whole is not an object"],
    ['{"sessions":{}}', "it has no valid version"],
    ['{"version":1,"animationTime":-1}', "animationTime is not a number of seconds"],
    [versionOne.replace("false", "0"), "sessions.Sorting.views.Dots.open is not true or false"],
  ])("damaged: %#", async (damaged, reason) => {
    const store = holding(damaged);
    store.write("panel.kept-1", "an older mishap");
    const { panel, quit } = start(store);
    expect(panel.errors).toEqual([
      expect.stringMatching(`is damaged: .*${reason}.* A copy is kept in panel.kept-2.$`),
    ]);
    await quit();
    expect([...store.contents].slice(1)).toEqual([
      ["panel.kept-1", "an older mishap"],
      ["panel.kept-2", damaged],
    ]);
    expect(start(store).panel.errors).toEqual([]);
  });

  test("newer", async () => {
    const store = holding('{"version":2}');
    const { panel, quit } = start(store);
    expect(panel.errors[0]).toMatch(/later release: it has version 2.* nothing is saved/);
    await quit();
    expect([...store.contents]).toEqual([["panel", '{"version":2}']]);
  });

  test("refused by its view", async () => {
    const store = new MemoryStore();
    const first = start(store);
    await first.panel.selectSession("Second");
    first.view.zoom = "large";
    await first.quit();
    const written = store.read("panel");
    expect(start(store).panel.errors).toEqual([
      "The saved state of the view Zoomed was refused: not a zoom. A copy is kept in panel.kept-1.",
    ]);
    expect(store.read("panel.kept-1")).toBe(written);
  });

  test("damaged, and with no room for a copy", async () => {
    const store = holding("{");
    const write = vi.spyOn(store, "write").mockImplementation((name) => {
      if (name !== "panel") throw new Error("full");
    });
    const { panel, quit } = start(store);
    await quit();
    expect(panel.errors.at(-1)).toBe("The state in panel could not be saved: full.");
    expect(write).not.toHaveBeenCalledWith("panel", expect.anything());
  });

  test("with any one value changed", () => {
    const values = [...versionOne.matchAll(/(?<=: )(?:"(?:[^"\\]|\\.)*"|[\w.]+)/g)];
    fc.assert(
      fc.property(fc.constantFrom(...values), fc.json(), ({ 0: old, index }, json) => {
        const text = versionOne.slice(0, index) + json + versionOne.slice(index + old.length);
        const store = holding(text);
        const { panel, thrown } = open(registerSorting, { store });
        panel.save();
        expect([panel.state, thrown]).toEqual(["Ready", []]);
        expect([...store.contents.values()].includes(text)).toBe(panel.errors.length > 0);
      }),
      { numRuns: 25 },
    );
  });
});

test("a state that JSON cannot hold costs only itself", async () => {
  const store = new MemoryStore();
  const { panel, view } = start(store);
  await panel.selectSession("Second");
  view.zoom = 2;
  panel.save();
  view.zoom = 3n;
  panel.save();
  expect(panel.errors[0]).toContain("The state of Zoomed could not be saved");
  expect(start(store).view.zoom).toBe(2);
});

describe("in a folder", () => {
  test("by default, under XDG_STATE_HOME, and never outside it", async () => {
    const home = tempFolder();
    vi.stubEnv("XDG_STATE_HOME", home);
    onTestFinished(() => void vi.unstubAllEnvs());
    await start(undefined, { stateName: "../up" }).quit();
    expect(readdirSync(home, { recursive: true })).toEqual(["zeus", join("zeus", "..%2Fup.json")]);
  });

  test("a file is replaced, not written into, and a failure leaves nothing behind", () => {
    const folder = tempFolder();
    const store = new FolderStore(folder);
    store.write("a", "old");
    const before = statSync(store.locate("a")).ino;
    store.write("a", "new");
    expect(statSync(store.locate("a")).ino).not.toBe(before);
    mkdirSync(store.locate("b"));
    expect(() => store.write("b", "text")).toThrow();
    expect(readdirSync(folder)).toEqual(["a.json", "b.json"]);
  });

  test("a failure on quitting goes to onError, as there is no window left", async () => {
    const file = join(tempFolder(), "file");
    writeFileSync(file, "");
    const { quit, thrown } = start(new FolderStore(file));
    await quit();
    expect(String(thrown)).toMatch(/panel\.json could not be saved: ENOTDIR/);
  });
});
