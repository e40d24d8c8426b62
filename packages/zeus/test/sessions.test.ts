import type { FormsVBT } from "@m3ts/formsvbt";
import { Rect } from "@m3ts/geometry";
import { View } from "@m3ts/zeus";
import { registerHull, registerSorting } from "@m3ts/zeus/sessions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stalePixel } from "../../../tests/support/ui.ts";
import { open } from "./support.ts";

async function runThrough({ panel, screen }) {
  panel.setAnimationTime(0);
  panel.go();
  await screen.advance(0);
  while (panel.state === "Running") await screen.advance(16);
}

describe("sorting", () => {
  const shown = (screen) => screen.findAll("img").map(({ name }) => name.split(" ").map(Number));
  const names = ["Insertion sort", "Selection sort", "Quicksort", "Heapsort"];

  test.each(names)("%s sorts every kind of input, in both pictures", async (name) => {
    const it = open(registerSorting);
    await it.panel.selectAlg(name);
    for (const [order, size] of [
      ["Random", 2],
      ["Nearly sorted", 9],
      ["Few values", 16],
      ["Reversed", 7],
      ["Random", 60],
    ] as const) {
      (it.panel.algorithm!.data as FormsVBT).putInteger("size", size);
      await it.click(order, "radio");
      await it.click("Shuffle");
      const sorted = shown(it.screen)[0].toSorted((a, b) => a - b);
      expect(sorted).toHaveLength(size);
      await runThrough(it);
      expect([it.panel.errors, shown(it.screen)]).toEqual([[], [sorted, sorted]]);
    }
  });

  test("the steps are those of the textbook", async () => {
    const it = open(registerSorting);
    await it.click("Reversed", "radio");
    await runThrough(it);
    expect(it.panel.steps).toBe(16 * 15);
    await it.panel.selectAlg("Selection sort");
    await runThrough(it);
    expect(it.panel.steps).toBe((16 * 15) / 2 + 15);
  });

  test("the algorithms share their input, and changing it ends a run", async () => {
    const { panel, screen, click } = open(registerSorting);
    const [first] = shown(screen);
    await click("Go");
    await screen.advance(900);
    expect(stalePixel(screen)).toBeUndefined();
    await click("Shuffle");
    const [second] = shown(screen);
    expect(panel.state).toBe("Ready");
    expect(second).not.toEqual(first);
    await click("Heapsort", "radio");
    expect(shown(screen)[0]).toEqual(second);
  });

  test.each([
    [async () => {}, /It ended with a\[\d+\] > a\[\d+\]\.$/],
    [(a) => a.swap(0, a.length), /An array of 16 has no element 16\.$/],
  ])("a student's mistake is named: %#", async (sort, message) => {
    const it = open((panel) => registerSorting(panel).add("Mine", sort));
    await it.panel.selectAlg("Mine");
    await runThrough(it);
    expect(it.panel.errors).toEqual([expect.stringMatching(message)]);
  });
});

describe("the hull", () => {
  const points = (screen) => screen.findAll("img").filter(({ name }) => name.startsWith("Point"));

  /** The corners of the hull by brute force: the points that are not between or among others. */
  function corners(sites) {
    const side = (a, b, c) =>
      Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    const within = (p, ...others) =>
      [0, 1].every((k) => others.some((q) => q[k] <= p[k]) && others.some((q) => q[k] >= p[k]));
    const covers = (p, a, b, c) => {
      const sides = [side(a, b, p), side(b, c, p), side(c, a, p)];
      return !(sides.includes(1) && sides.includes(-1)) && within(p, a, b, c);
    };
    return sites.filter((p) => {
      const rest = sites.filter((q) => q !== p);
      return !rest.some((a) => rest.some((b) => rest.some((c) => covers(p, a, b, c))));
    });
  }

  test("is right for any points, even on a grid where many are in line", async () => {
    const stack: number[] = [];
    const spy = new View<{ push: [number]; pop: [] }>()
      .on("push", (p) => stack.push(p))
      .on("pop", () => stack.pop());
    const it = open((panel) => {
      registerHull(panel);
      panel.registerView(() => spy, "Spy", "Hull");
    });
    const grid = fc.uniqueArray(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 3, selector: String });
    await fc.assert(
      fc.asyncProperty(grid, async (sites) => {
        it.panel.algorithm!.restore(sites);
        await runThrough(it);
        expect(new Set(stack.splice(0).map((p) => sites[p]))).toEqual(new Set(corners(sites)));
      }),
      { numRuns: 100 },
    );
    expect(it.panel.errors).toEqual([]);
  });

  test("with no points it waits for three clicks, and then runs", async () => {
    const { panel, screen, click } = open(registerHull);
    await click("Clear");
    await click("Go");
    const { h, v } = Rect.middle(panel.views.get("Plane")!.domain);
    for (const pt of [
      { h, v },
      { h: h + 80, v },
      { h, v: v - 80 },
    ]) {
      await screen.advance(1000);
      expect(panel.state).toBe("Feedback");
      screen.click(pt);
    }
    await screen.advance(3000);
    expect(panel.state).toBe("Finished");
    expect(screen.find("img", "Stack: 0 1 2")).toBeDefined();
    expect(stalePixel(screen)).toBeUndefined();
  });

  test("points can be edited while it is paused, which ends the run, but not while it runs", async () => {
    const { panel, screen, click } = open(registerHull);
    const middle = Rect.middle(screen.screen.dom);
    await click("Go");
    const before = points(screen).map(({ name }) => name);
    screen.drag(points(screen)[0], { h: 250, v: 90 });
    expect(points(screen).map(({ name }) => name)).toEqual(before);

    await click("Pause");
    await screen.advance(1000);
    screen.move(points(screen)[0]);
    screen.down();
    for (const corner of [middle, { h: 0, v: 0 }]) {
      screen.move(corner);
      await screen.advance(16);
    }
    screen.up();
    await screen.advance(1000);
    expect([panel.state, points(screen)[0].name]).toEqual(["Ready", "Point at 0, 80"]);

    const doomed = points(screen)[1];
    screen.click(doomed);
    screen.click(doomed);
    expect(points(screen).map(({ name }) => name)).toEqual(["Point at 0, 80", ...before.slice(2)]);
  });

  test("points can be edited from the keyboard", async () => {
    const { panel, screen, click } = open(registerHull);
    await click("Clear");
    panel.views.get("Plane")!.acquire();
    screen.press("Enter", "ArrowUp", "ArrowRight", "Enter", "ArrowUp", "Enter", "Enter");
    expect(points(screen).map(({ name }) => name)).toEqual(["Point at 50, 40", "Point at 54, 44"]);
  });
});
