import { Rect } from "@m3ts/geometry";
import { HVSplit } from "@m3ts/split";
import { SizeRange, ZSplit } from "@m3ts/trestle";
import { describe, expect, test, vi } from "vitest";
import { at, Block, box, show, stalePixel } from "../../../../tests/support/ui.ts";
import {
  DirMenuVBT,
  FileBrowserVBT,
  SwitchVBT,
  TypeinVBT,
  ZChassisVBT,
  ZChildVBT,
} from "../src/index.ts";

function desk(window: ZChildVBT) {
  const opener = new SwitchVBT("Open", () => window.pop());
  const split = new ZSplit(opener);
  window.insertInto(split);
  const screen = show(split, { width: 400, height: 300 });
  screen.flush();
  return { screen, opener };
}

const body = () =>
  new Block("#f00", { Hor: { lo: 80, pref: 100, hi: 201 }, Ver: SizeRange.stretchy(40) });

describe("subwindows", () => {
  test.each([
    [undefined, box(150, 130, 100, 40), box(250, 80, 100, 40)],
    [{ h: 1, v: 1, location: "SE" }, box(300, 260, 100, 40), box(500, 160, 100, 40)],
    [{ h: 0, v: 0 }, box(0, 0, 100, 40), box(0, 0, 100, 40)],
    [
      { h: 25.4, v: 12.7, location: "NW", absolute: true },
      box(96, 48, 100, 40),
      box(96, 48, 100, 40),
    ],
    [
      { west: 0.25, east: 0.5, north: 0.1, south: 0.9 },
      box(100, 30, 100, 240),
      box(150, 20, 150, 160),
    ],
  ] as const)("placed at %j", (place, first, resized) => {
    const window = new ZChildVBT(body(), { at: place });
    const { screen } = desk(window);
    expect(window.domain).toEqual(first);
    screen.resize(600, 200);
    screen.flush();
    expect(window.domain).toEqual(resized);
  });

  test("a chassis is moved and grown by mouse and key, and stays where it was put", () => {
    const window = new ZChassisVBT(body(), { title: "Tools" });
    const { screen } = desk(window);
    const home = window.domain;
    const drag = (name, h, v) => {
      const from = Rect.middle(screen.find("group", name).rect);
      screen.drag(from, at(from.h + h, from.v + v));
      screen.flush();
    };
    drag("Move", -50, 20);
    drag("Resize", 500, 30);
    const grown = box(home.west - 50, home.north + 20, 202, Rect.verSize(home) + 30);
    expect([window.domain, stalePixel(screen)]).toEqual([grown, undefined]);
    screen.press("Tab", "ArrowLeft", "Tab", "ArrowDown");
    window.close();
    screen.resize(500, 400);
    window.pop();
    screen.flush();
    expect(window.domain).toEqual(Rect.change(grown, -10, -10, 0, 10));
    drag("Move", -900, -900);
    expect(Rect.northWest(window.domain)).toEqual(at(0, 0));
    window.pop(true);
    screen.flush();
    expect(window.domain).toEqual(Rect.moveHV(home, 50, 50));
  });

  test("closing by button or Escape calls back, and returns the focus", () => {
    const onClose = vi.fn();
    const window = new ZChassisVBT(new SwitchVBT("OK"), { title: "Ask", open: false, onClose });
    const { screen, opener } = desk(window);
    expect(screen.findAll("dialog")).toEqual([]);
    screen.click(at(5, 5));
    screen.click(screen.find("button", "Close"));
    expect([window.isOpen, opener.owns()]).toEqual([false, true]);
    screen.press("Enter");
    expect(screen.find("dialog", "Ask").vbt).toBe(window);
    expect(screen.find("button", "OK").focused).toBe(true);
    screen.press("Escape");
    expect([window.isOpen, opener.owns(), onClose.mock.calls.length]).toEqual([false, true, 2]);
  });
});

describe("the file browser", () => {
  const tree = {
    "/": ["src/", "README"],
    "/src": ["b10.m3", "b9.m3", "a.i3", "Makefile", "old/", "locked/"],
    "/src/old": [],
  };
  const list = (path) => {
    if (!(path in tree)) throw new Error(`cannot read ${path}`);
    return tree[path].map((name) => ({
      name: name.replace("/", ""),
      isDirectory: name.endsWith("/"),
    }));
  };

  async function browsing(options = {}, fs = { list }) {
    const [onOpen, onError] = [vi.fn(), vi.fn()];
    const files = new FileBrowserVBT(fs, { directory: "/src", onOpen, onError, ...options });
    const [helper, menu] = [new TypeinVBT(), new DirMenuVBT()];
    files.setHelper(helper);
    menu.setBrowser(files);
    const screen = show(new HVSplit("Ver", [menu, files, helper]), { height: 300 });
    await files.ready;
    const shown = () => screen.findAll("option").map((node) => node.name);
    const enter = async (text) => {
      helper.acquire();
      helper.setText(text);
      screen.press("Enter");
      await screen.advance(1000);
    };
    return { files, helper, screen, shown, enter, onOpen, onError };
  }

  test("lists folders first, and only the files with a wanted suffix", async () => {
    const { shown } = await browsing({ suffixes: ["m3", ""] });
    expect(shown()).toEqual(["../", "locked/", "old/", "b9.m3", "b10.m3", "Makefile"]);
  });

  test("goes into folders, up by its menu, and opens files", async () => {
    const { files, helper, screen, onOpen } = await browsing();
    const open = async (name) => {
      for (const _ of [1, 2]) screen.click(screen.find("option", name));
      await screen.advance(1000);
    };
    await open("a.i3");
    expect([onOpen.mock.calls, helper.getText(), files.getFile()]).toEqual([
      [["/src/a.i3"]],
      "/src/a.i3",
      "/src/a.i3",
    ]);
    await open("old/");
    expect([files.getDir(), files.getFile()]).toEqual(["/src/old", undefined]);
    screen.click(screen.find("button", "old"));
    screen.click(screen.find("menuitem", "/"));
    await screen.advance(0);
    expect(helper.getText()).toBe("/");
  });

  test("takes a typed name, and keeps its place when that fails", async () => {
    const { files, enter, onOpen, onError } = await browsing();
    await enter("../../new.txt");
    await enter("/src/locked");
    await enter("/nowhere/x");
    expect([onOpen.mock.calls, files.getDir()]).toEqual([[["/new.txt"]], "/"]);
    expect(onError.mock.calls.map(([, path]) => path)).toEqual(["/src/locked", "/nowhere/x"]);
    const strict = await browsing({ readOnly: true });
    await strict.enter("new.txt");
    expect(strict.onError.mock.calls[0]![0].message).toBe("There is no file /src/new.txt.");
  });

  test("a slow listing does not replace a later one", async () => {
    let finish;
    const slow = new Promise((resolve) => (finish = resolve));
    const { files } = await browsing(
      {},
      { list: (path) => (path === "/" ? slow.then(() => list(path)) : list(path)) },
    );
    const first = files.set("/");
    await files.set("/src/old");
    finish();
    await first;
    expect(files.getDir()).toBe("/src/old");
  });
});
