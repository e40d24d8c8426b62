import { HVSplit, TranslateVBT, TSplit } from "@m3ts/split";
import { describe, expect, test, vi } from "vitest";
import { at, box, leafWith, show } from "../../../../tests/support/ui.ts";
import { Cage, Cursor, Filter, Leaf, ManualClock } from "../src/index.ts";

/** Two leaves side by side, which write what they hear to one log. */
function pair(methods) {
  const log: string[] = [];
  const [west, east] = ["west", "east"].map((name) =>
    leafWith(methods((entry) => void log.push(`${name} ${entry}`))),
  );
  return { log, west, east, screen: show(new HVSplit("Hor", [west, east])) };
}

describe("the mouse", () => {
  const clicks = (say) => ({ mouse: (cd) => say(`${cd.clickType}${cd.cp.gone ? " gone" : ""}`) });

  test("the VBT that saw the first button go down sees every transition", () => {
    const { log, west, east, screen } = pair(clicks);
    screen.move(west);
    screen.down();
    screen.move(east);
    screen.down("MouseR");
    screen.up();
    screen.move(at(-50, 0));
    screen.up("MouseR");
    expect(log).toEqual([
      "west FirstDown",
      "east OtherDown",
      "west OtherDown gone",
      "east OtherUp",
      "west OtherUp gone",
      "west LastUp gone",
    ]);
  });

  test("clicks count up while they are near in time and space", async () => {
    const counts: number[] = [];
    const screen = show(leafWith({ mouse: (cd) => void counts.push(cd.clickCount) }));
    screen.click(at(10, 10));
    screen.click(at(13, 7));
    screen.click(at(17, 7));
    await screen.advance(501);
    screen.click(at(17, 7));
    screen.click(at(17, 7), { button: "MouseR" });
    expect(counts).toEqual([0, 1, 2, 3, 0, 1, 0, 1, 0, 1]);
  });

  test("a position is reported only when it escapes the cage, the old VBT first", () => {
    const { log, screen } = pair((say) => ({
      position({ cp }) {
        say(cp.gone ? "gone" : `${cp.pt.h}`);
        this.setCage(cp.gone ? Cage.gone : Cage.fromRect(box(cp.pt.h, 0, 10, 100), cp));
      },
    }));
    for (const h of [10, 15, 19, 20, 150, 155, 30]) screen.move(at(h, 50));
    expect(log).toEqual(["west 10", "west 20", "west gone", "east 150", "east gone", "west 30"]);
  });

  test("without a new cage there is one report", () => {
    const { log, screen } = pair((say) => ({ position: () => say("here") }));
    for (const h of [10, 20, 150, 10]) screen.move(at(h, 50));
    expect(log).toEqual(["west here", "east here"]);
  });

  test("a VBT can track the cursor outside itself, in its own coordinates", () => {
    const seen: number[] = [];
    const tracker = leafWith({
      position({ cp }) {
        seen.push(cp.pt.h);
        this.setCage(Cage.fromPosition(cp, { trackOutside: true }));
      },
    });
    const screen = show(new HVSplit("Hor", [new Leaf(), new TranslateVBT(tracker)]));
    for (const h of [110, 40, 40, 30]) screen.move(at(h, 50));
    expect(seen).toEqual([10, -60, -70]);
  });

  test("a VBT that appears under a still cursor hears of it", () => {
    const position = vi.fn();
    const filter = new Filter(new Leaf());
    const screen = show(filter);
    screen.move(filter);
    filter.replaceChild(leafWith({ position }));
    screen.flush();
    expect(position).toHaveBeenCalledOnce();
  });

  test("so does one that a split scrolls under it", () => {
    const [position, viewport] = [vi.fn(), new HVSplit("Hor", [new Leaf()])];
    viewport.addChild(leafWith({ position }));
    const screen = show(viewport);
    screen.move(at(60, 50));
    viewport.childOrigin = () => at(-50, 0);
    viewport.scroll(viewport.domain, at(-50, 0));
    screen.flush();
    expect(position.mock.lastCall![0].cp.pt).toEqual(at(110, 50));
  });

  test("the innermost cursor shows, and stays during a drag", () => {
    const { west, east, screen } = pair(() => ({}));
    west.setCursor(Cursor.textPointer);
    west.parent!.setCursor(Cursor.fromName("nonesuch", "XC_fleur"));
    screen.move(west);
    screen.down();
    screen.move(east);
    expect(screen.cursor).toBe("text");
    screen.up();
    expect(screen.cursor).toBe("move");
  });

  test("the wheel says whether it was used", () => {
    const { west, east, screen } = pair(() => ({}));
    west.wheel = ({ delta }) => delta.v > 0;
    expect([
      screen.wheel(west, at(0, 3)),
      screen.wheel(west, at(0, -3)),
      screen.wheel(east, at(0, 3)),
    ]).toEqual([true, false, false]);
  });

  test("an inert VBT hears nothing, and loses the focus", () => {
    const { log, west, screen } = pair(clicks);
    west.focusable = true;
    west.acquire();
    west.inert = true;
    screen.click(west);
    screen.press("Tab");
    expect([log, west.owns()]).toEqual([[], false]);
  });

  test("a cancelled drag ends as a chord", () => {
    const { log, west, screen } = pair(clicks);
    screen.move(west);
    screen.down();
    screen.trestle.pointer.cancel();
    expect(log).toEqual([
      "west FirstDown",
      "west OtherDown gone",
      "west OtherUp gone",
      "west LastUp gone",
    ]);
  });
});

describe("the keyboard", () => {
  test("a key goes up from the focus until it is used, and only an unused one types", () => {
    const { log, west, screen } = pair((say) => ({
      textInput: (cd) => say(`${cd.kind} ${cd.text}`),
    }));
    west.parent!.key = (cd) => cd.whatChanged === "b";
    west.acquire();
    screen.type("ab😀");
    screen.compose("に");
    screen.commit("日");
    expect(log).toEqual([
      "west Typed a",
      "west Typed 😀",
      "west Composing に",
      "west Composing ",
      "west Typed 日",
    ]);
  });

  test("cut, copy and paste", async () => {
    const { log, west, screen } = pair((say) => ({
      copy: () => "one\r\ntwo",
      textInput: (cd) => say(`${cd.kind} ${cd.text}`),
    }));
    west.acquire();
    screen.press("Control+x", "Meta+v");
    expect(log).toEqual(["west Cut ", "west Pasted one\ntwo"]);
    expect(await screen.trestle.clipboard.readText()).toBe("one\r\ntwo");
  });

  test("Tab visits what is focusable and shown, and lets go at the end", () => {
    const [a, hidden, b, c] = Array.from({ length: 4 }, () => leafWith({ focusable: true }));
    const screen = show(new HVSplit("Hor", [a, new Leaf(), new TSplit([b, hidden]), c]));
    const visit = (key) => (screen.press(key), [a, b, c].indexOf(screen.trestle.owner() as never));
    expect(["Tab", "Tab", "Tab", "Tab", "Tab", "Shift+Tab", "Shift+Tab"].map(visit)).toEqual([
      0, 1, 2, -1, 0, -1, 2,
    ]);
  });

  test("the focus ring shows for the keyboard, and not for the mouse", () => {
    const v = leafWith({ focusable: true, repaint: () => v.paintFocusRing() });
    const screen = show(v);
    screen.click(v);
    expect([v.owns(), screen.pixel(at(50, 0))]).toEqual([true, "#ffffff"]);
    screen.press("ArrowDown");
    expect(screen.pixel(at(50, 0))).toBe(v.st!.theme.focus);
  });
});

describe("selections", () => {
  const notices = (say) => ({ misc: (cd) => say(`${cd.type} ${cd.selection ?? ""}`.trim()) });

  test("have one owner, who hears of gain and loss", () => {
    const { log, west, east } = pair(notices);
    west.acquire("Source");
    east.acquire("Source");
    west.release("Source");
    west.putCode("Source", "Ping");
    expect(log).toEqual([
      "west Acquired Source",
      "west Lost Source",
      "east Acquired Source",
      "east Ping Source",
    ]);
  });

  test("are read and written through their owner", () => {
    const { west, east } = pair(() => ({}));
    const attempts = [() => east.readSelection("Source"), () => new Leaf().acquire()];
    expect(attempts[0]).toThrow(expect.objectContaining({ code: "UnownedSelection" }));
    expect(attempts[1]).toThrow(expect.objectContaining({ code: "Uninstalled" }));
    west.acquire("Source");
    expect(attempts[0]).toThrow(expect.objectContaining({ code: "Unreadable" }));
    expect(() => east.writeSelection("Source", 1)).toThrow(
      expect.objectContaining({ code: "Unwritable" }),
    );
    west.write = (_selection, value) => Boolean((west.read = () => value));
    east.writeSelection("Source", 42);
    expect(east.readSelection("Source")).toBe(42);
  });

  test("are lost before a deleted window hears its last", () => {
    const { log, west, screen } = pair(notices);
    west.acquire();
    screen.trestle.delete(west.parent!);
    screen.flush();
    expect(log.slice(1)).toEqual(["west Lost KBFocus", "west Deleted", "east Deleted"]);
  });
});

describe("time", () => {
  test("timers run on the clock until cancelled or uninstalled", async () => {
    const [v, once, tick, forever] = [new Leaf(), vi.fn(), vi.fn(), vi.fn()];
    const clock = new ManualClock();
    const screen = show(v, { clock });
    v.after(250, once);
    const cancel = v.every(100, tick);
    v.every(100, forever);
    await screen.advance(350);
    cancel();
    await screen.advance(100);
    screen.trestle.delete(v);
    await screen.advance(1000);
    expect([once, tick, forever].map((fn) => fn.mock.calls.length)).toEqual([1, 3, 4]);
    expect(clock.pending).toBe(0);
  });

  test("an animation gets a frame every 16 ms, and then the window system rests", async () => {
    const [v, times, clock] = [new Leaf(), [] as number[], new ManualClock()];
    const screen = show(v, { clock });
    expect(clock.pending).toBe(0);
    v.animate((elapsed) => times.push(elapsed) < 3);
    await screen.advance(1000);
    expect([times, clock.pending]).toEqual([[16, 32, 48], 0]);
  });

  test("promises settle between timers", async () => {
    const clock = new ManualClock();
    const woke: number[] = [];
    const sleeper = async () => {
      for (const ms of [10, 20, 30])
        woke.push(await new Promise((wake) => clock.after(ms, () => wake(clock.now()))));
    };
    const done = sleeper();
    await clock.advance(60);
    await done;
    expect(woke).toEqual([10, 30, 60]);
  });
});
