import { Leaf, ManualClock } from "@m3ts/trestle";
import { describe, expect, test, vi } from "vitest";
import { at, leafWith, show, stalePixel } from "../../../../tests/support/ui.ts";
import {
  AnchorBtnVBT,
  ButtonVBT,
  HVSplit,
  menuBar,
  MenuBtnVBT,
  PackSplit,
  QuickBtnVBT,
} from "../src/index.ts";

describe("buttons", () => {
  const away = at(190, 90);

  function logged(Button = ButtonVBT) {
    const log: string[] = [];
    const button = new Button("OK", () => void log.push("action"));
    for (const method of ["pre", "post", "cancel"]) button[method] = () => void log.push(method);
    return { log, button, screen: show(new PackSplit([button])) };
  }

  test.each([
    ["a click", (s, b) => s.click(b), "pre action post"],
    ["sliding off", (s, b) => s.drag(b, away), "pre cancel"],
    ["sliding on", (s, b) => s.drag(away, b), ""],
    [
      "sliding off and back",
      (s, b) => (s.move(b), s.down(), s.move(away), s.move(b), s.up()),
      "pre cancel pre action post",
    ],
    [
      "a chord",
      (s, b) => (s.move(b), s.down(), s.down("MouseR"), s.up("MouseR"), s.up()),
      "pre cancel",
    ],
    [
      "keys",
      (s) => s.press("Tab", "Enter", "Control+Enter", "Space"),
      "pre action post pre action post",
    ],
    ["assistive technology", (s) => s.find("button", "OK").activate(), "pre action post"],
    ["being inert", (s, b) => ((b.inert = true), s.click(b), s.find("button").activate()), ""],
  ])("%s", (_what, act, expected) => {
    const { log, button, screen } = logged();
    act(screen, button);
    expect(log.join(" ")).toBe(expected);
  });

  test("a quick button acts on the way down", () => {
    const { log, button, screen } = logged(QuickBtnVBT);
    screen.move(button);
    screen.down();
    expect(log).toEqual(["pre", "action", "post"]);
    screen.up();
    expect(log).toHaveLength(3);
  });

  test("an action that throws or rejects is reported, and the button works again", async () => {
    const onError = vi.fn();
    const action = vi
      .fn()
      .mockImplementationOnce(() => JSON.parse("{"))
      .mockRejectedValueOnce(new Error("later"));
    const button = new ButtonVBT("OK", action);
    const screen = show(button, { onError });
    for (let n = 0; n < 3; n++) screen.click(button);
    await screen.advance(0);
    expect([action.mock.calls.length, onError.mock.calls.map(([error]) => error.name)]).toEqual([
      3,
      ["SyntaxError", "Error"],
    ]);
  });

  test("a button may delete its own window", () => {
    const button = new ButtonVBT("Quit", () => screen.trestle.delete(button));
    const screen = show(button);
    screen.click(button);
    expect(screen.trestle.getWindows()).toEqual([]);
  });
});

describe("menus", () => {
  function bar() {
    const chosen: string[] = [];
    const item = (name) => new MenuBtnVBT(name, () => void chosen.push(name));
    const editor = leafWith({ focusable: true });
    const anchors = [
      new AnchorBtnVBT("File", [
        item("New"),
        new AnchorBtnVBT("Recent", [item("One"), item("Two")]),
        item("Quit"),
      ]),
      new AnchorBtnVBT("Edit", [item("Cut"), item("Copy")]),
    ];
    const clock = new ManualClock();
    const screen = show(new HVSplit("Ver", [menuBar(anchors), editor, new Leaf()]), {
      width: 400,
      height: 300,
      clock,
    });
    const items = () =>
      screen
        .findAll("menuitem")
        .map(({ name }) => name)
        .join(" ");
    const [anchor, entry] = ["button", "menuitem"].map((role) => (name) => screen.find(role, name));
    return { chosen, editor, screen, clock, items, anchor, entry };
  }

  test("press, drag and let go", () => {
    const { chosen, screen, items, anchor, entry } = bar();
    screen.move(anchor("File"));
    screen.down();
    screen.move(entry("Recent"));
    screen.move(entry("Two"));
    screen.up();
    expect([chosen, items(), stalePixel(screen)]).toEqual([["Two"], "", undefined]);
  });

  test("click, point at a sibling, and click", () => {
    const { chosen, screen, clock, items, anchor, entry } = bar();
    screen.click(anchor("File"));
    screen.click(entry("Recent"));
    expect([items(), anchor("File").expanded]).toEqual(["New Recent Quit One Two", true]);
    screen.move(entry("Quit"));
    expect(items()).toBe("New Recent Quit");
    screen.move(anchor("Edit"));
    screen.click(entry("Copy"));
    expect([chosen, items(), clock.pending]).toEqual([["Copy"], "", 0]);
  });

  test("a menu leaves the focus where it was, for the action to use", () => {
    const { editor, screen, anchor, entry } = bar();
    screen.click(editor);
    screen.click(anchor("File"));
    screen.move(anchor("Edit"));
    const focused: boolean[] = [];
    (entry("Cut").vbt as MenuBtnVBT).action = () => void focused.push(editor.owns());
    screen.click(entry("Cut"));
    expect(focused).toEqual([true]);
  });

  test.each([
    ["a second click on the anchor", (s, file) => s.click(file)],
    ["a click elsewhere", (s) => s.click(at(390, 290))],
    ["Escape", (s) => s.press("Escape")],
    ["Tab", (s) => s.press("Tab")],
  ])("%s closes", (_how, close) => {
    const { chosen, screen, items, anchor } = bar();
    screen.click(anchor("File"));
    close(screen, anchor("File"));
    expect([chosen, items()]).toEqual([[], ""]);
  });

  test("letting go outside closes, and so does a chord", () => {
    const { chosen, screen, items, anchor, entry } = bar();
    screen.drag(anchor("File"), at(390, 290));
    expect(items()).toBe("");
    screen.move(anchor("File"));
    screen.down();
    screen.move(entry("New"));
    screen.down("MouseR");
    screen.up("MouseR");
    screen.up();
    expect([chosen, items()]).toEqual([[], ""]);
  });

  test("by keyboard", () => {
    const { chosen, screen } = bar();
    const focus = (key) => (screen.press(key), screen.findAll().find((node) => node.focused)?.name);
    const keys =
      "Tab ArrowDown ArrowUp ArrowUp ArrowRight End ArrowLeft Home ArrowRight ArrowDown Enter".split(
        " ",
      );
    expect(keys.map(focus).join(" ")).toBe("File New Quit Recent One Two Recent New Cut Copy Edit");
    expect(chosen).toEqual(["Copy"]);
  });
});

describe("a menu that is too tall", () => {
  function opened() {
    const chosen: number[] = [];
    const items = Array.from(
      { length: 40 },
      (_, n) => new MenuBtnVBT(`${n}`, () => void chosen.push(n)),
    );
    const [anchor, clock] = [new AnchorBtnVBT("Go", items), new ManualClock()];
    const screen = show(new HVSplit("Ver", [menuBar([anchor]), new Leaf()]), {
      height: 200,
      clock,
    });
    screen.click(anchor);
    return { chosen, items, anchor, screen, clock, menu: screen.find("menu").rect };
  }

  test("stays on the screen and off its anchor, so that the opening click chooses nothing", () => {
    const { chosen, anchor, menu } = opened();
    expect([chosen, menu.north >= anchor.domain.south, menu.south]).toEqual([[], true, 200]);
  });

  test("scrolls by the wheel", () => {
    const { chosen, items, screen } = opened();
    screen.wheel(items[1], at(0, 9999));
    expect(stalePixel(screen)).toBeUndefined();
    screen.click(items[39]);
    expect(chosen).toEqual([39]);
  });

  test("scrolls while the cursor rests on an arrow, and then rests too", async () => {
    const { chosen, items, screen, clock, menu } = opened();
    screen.click(at(50, menu.south - 10));
    await screen.advance(5000);
    expect([chosen, items[39].owns(), clock.pending]).toEqual([[], true, 0]);
  });

  test("follows the keys, wherever the cursor rests", () => {
    const { chosen, items, screen, menu } = opened();
    screen.move(items[1]);
    screen.press("End", "ArrowUp");
    expect([items[39].domain.south <= menu.south, stalePixel(screen)]).toEqual([true, undefined]);
    screen.press("Enter");
    expect(chosen).toEqual([38]);
  });
});
