import { Rect } from "@m3ts/geometry";
import { ButtonVBT, HVSplit } from "@m3ts/split";
import { describe, expect, test, vi } from "vitest";
import { at, Block, box, leafWith, show, stalePixel } from "../../../../tests/support/ui.ts";
import { Leaf, PopUp, SizeRange } from "../src/index.ts";

function desktop(v = new Block("#ff0000")) {
  const screen = show(undefined, { width: 500, height: 400 });
  screen.install(v, { windowTitle: "One", at: box(50, 50, 200, 150) });
  return { v, screen, rect: () => screen.trestle.getPlacement(v).rect };
}

describe("a window", () => {
  test("moves by its title, but not out of reach; a chord puts it back", () => {
    const { screen, rect } = desktop();
    screen.drag(at(100, 60), at(130, 100));
    expect(rect()).toEqual(box(80, 90, 200, 150));
    screen.move(at(130, 100));
    screen.down();
    screen.move(at(9000, -9000));
    expect(rect()).toEqual(box(410, 0, 200, 150));
    screen.down("MouseR");
    screen.move(at(300, 300));
    expect(rect()).toEqual(box(80, 90, 200, 150));
    expect(stalePixel(screen)).toBeUndefined();
  });

  test("resizes by its edges, within its shape", () => {
    const { v, screen, rect } = desktop(
      new Block("#f00", { Hor: { lo: 150, pref: 160, hi: 231 } }),
    );
    screen.drag(at(248, 198), at(400, 250));
    expect([rect(), Rect.horSize(v.domain)]).toEqual([box(50, 50, 232, 202), 230]);
    screen.drag(at(51, 150), at(300, 0));
    expect(rect()).toEqual(box(130, 50, 152, 202));
  });

  test("opens at its preferred size, and grows if its shape demands it", () => {
    let least = 150;
    const v = leafWith({ shape: () => SizeRange.stretchy(least) });
    const screen = show(undefined, { width: 500, height: 400 });
    screen.install(v);
    expect(Rect.congruent(v.domain, box(0, 0, 150, 150))).toBe(true);
    least = 180;
    v.newShape();
    screen.flush();
    expect(Rect.congruent(v.domain, box(0, 0, 180, 180))).toBe(true);
  });

  test("becomes an icon and comes back", () => {
    const { v, screen } = desktop();
    const { domain } = v;
    screen.trestle.decorate(v, { iconTitle: "Small" });
    screen.click(screen.find("button", "Iconize"));
    expect(v.domain).toEqual(Rect.empty);
    screen.click(screen.find("button", "Small"));
    expect([v.domain, stalePixel(screen)]).toEqual([domain, undefined]);
  });

  test("closes by its button, and its VBT can be installed again", async () => {
    const { v, screen } = desktop();
    const deleted = screen.trestle.awaitDelete(v);
    screen.click(screen.find("button", "Close"));
    await deleted;
    expect([v.parent, screen.trestle.getDecoration(v)]).toEqual([undefined, undefined]);
    screen.install(v, { at: "fill" });
    expect(screen.pixel(at(0, 0))).toBe("#ff0000");
  });

  test("comes to the top on a click, or on Tab; and is worked by keyboard", () => {
    const { screen, rect } = desktop();
    screen.install(new Block("#0000ff"), { at: box(100, 100, 200, 150) });
    const overlap = () => screen.pixel(at(200, 170));
    expect(overlap()).toBe("#0000ff");
    screen.click(at(70, 150));
    expect(overlap()).toBe("#ff0000");
    screen.press("ArrowRight", "Shift+ArrowDown", "Tab");
    expect([rect(), overlap()]).toEqual([box(60, 50, 200, 160), "#0000ff"]);
  });

  test("keeps its millimetres when the pixel ratio changes", () => {
    const { screen, rect } = desktop();
    screen.resize(500, 400, 2);
    expect([rect(), screen.find("dialog").rect]).toEqual([
      box(100, 100, 400, 300),
      box(100, 100, 400, 300),
    ]);
  });

  test("is dragged to the next screen, and takes its resolution", () => {
    const { v, screen } = desktop();
    const other = show(undefined, {
      trestle: screen.trestle,
      width: 400,
      height: 300,
      pixelRatio: 2,
    });
    screen.drag(at(100, 60), at(500 + 150, 110));
    expect(screen.trestle.getPlacement(v)).toEqual({
      id: other.screen.id,
      rect: box(100, 100, 400, 300),
      iconic: false,
    });
    expect([v.dip(1), other.pixel(v)]).toEqual([2, "#ff0000"]);
    other.close();
    expect(v.parent).toBeUndefined();
  });

  test("in front of a filling one stays in front", () => {
    const { v, screen } = desktop();
    screen.install(new Block("#00ff00"), { at: "fill" });
    screen.install(new Block("#0000ff"), { at: "fill" });
    screen.click(at(400, 300));
    expect([screen.pixel(v), screen.pixel(at(400, 300))]).toEqual(["#ff0000", "#0000ff"]);
  });
});

describe("a pop-up", () => {
  function opened() {
    const [anchor, onClose] = [new ButtonVBT("Anchor", () => {}), vi.fn()];
    const screen = show(new HVSplit("Ver", [new Leaf(), anchor]));
    const content = new Block("#ff0000", { Hor: SizeRange.fixed(40), Ver: SizeRange.fixed(30) });
    anchor.acquire();
    const popUp = new PopUp(anchor, content, { onClose });
    content.acquire();
    screen.flush();
    return { anchor, content, onClose, popUp, screen };
  }

  test("goes above its anchor when there is no room below, and takes clicks", () => {
    const { anchor, content, popUp, screen } = opened();
    expect(content.domain).toEqual(box(0, anchor.domain.north - 30, 40, 30));
    screen.click(content);
    expect(popUp.isOpen).toBe(true);
  });

  test.each([
    ["Escape", (screen) => screen.press("Escape")],
    ["a click elsewhere", (screen) => screen.click(at(150, 10))],
    ["a move of its anchor", (screen) => screen.resize(200, 150)],
  ])("closes on %s, and gives the focus back", (_how, act) => {
    const { anchor, content, onClose, screen } = opened();
    act(screen);
    expect([onClose.mock.calls.length, content.parent, anchor.owns()]).toEqual([
      1,
      undefined,
      true,
    ]);
    expect(stalePixel(screen)).toBeUndefined();
  });
});
