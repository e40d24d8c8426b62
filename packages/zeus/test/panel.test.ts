import { FormsVBT, Rsrc } from "@m3ts/formsvbt";
import { Rect } from "@m3ts/geometry";
import { Algorithm, CodeView, View, ZeusPanel } from "@m3ts/zeus";
import { describe, expect, test, vi } from "vitest";
import { stalePixel } from "../../../tests/support/ui.ts";
import { type Counting, counter, open, type Poking, Recorder, rig } from "./support.ts";

const fail = () => {
  throw new Error("oops");
};

describe("registering", () => {
  test("a name may be used once in each session", () => {
    const panel = new ZeusPanel();
    for (const session of ["A", "B"]) {
      panel.registerAlg(() => counter(), "Same", session);
      panel.registerView(() => new View(), "Same", session);
    }
    expect(() => panel.registerAlg(() => counter(), "Same", "A")).toThrow(
      "The session A already has an algorithm called Same.",
    );
    expect(() => panel.registerView(() => new View(), "Same", "B")).toThrow("a view called Same");
  });

  test("sessions are listed by title, and each has its own algorithms and views", async () => {
    const { panel, screen, click, enabled } = rig();
    panel.setSessTitle("Empty", 'A "title") (with odd text');
    expect(screen.findAll("radio").map(({ name }) => name)).toEqual([
      "Numbers",
      'A "title") (with odd text',
      "Count",
    ]);
    await click('A "title") (with odd text', "radio");
    expect([panel.session, panel.algorithm, panel.views.size]).toEqual(["Empty", undefined, 0]);
    expect(enabled()).toEqual([]);
    await click("Numbers", "radio");
    expect([...panel.views.keys()]).toEqual(["Recorder"]);
    expect(stalePixel(screen)).toBeUndefined();
    expect(() => panel.selectAlg("Cuont")).toThrow("no algorithm called Cuont. There are: Count.");
  });

  test("of two choices made while a run is stopping, the later counts", async () => {
    const { panel, screen, click } = rig();
    panel.registerAlg(() => counter(), "Other", "Numbers");
    await click("Go");
    await click("Other", "radio");
    await click("Count", "radio");
    await screen.advance(500);
    expect(panel.algorithm?.name).toBe("Count");
  });
});

describe("views", () => {
  class Picky extends Recorder {
    override isCompat(alg: Algorithm) {
      return alg.name === "Liked";
    }
  }

  test("an incompatible view is put away, and with a sample it is not even made", async () => {
    const [plain, sampled] = [vi.fn(() => new Picky()), vi.fn(() => new Picky())];
    const { panel, screen, click } = open((zeus) => {
      for (const name of ["Disliked", "Liked"]) zeus.registerAlg(() => counter(), name, "S");
      zeus.registerView(plain, "Plain", "S");
      zeus.registerView(sampled, "Sampled", "S", { sample: new Picky() });
    });
    expect([panel.views.size, plain.mock.calls.length, sampled.mock.calls.length]).toEqual([
      0, 1, 0,
    ]);
    expect(screen.find("checkbox", "Plain").disabled).toBe(true);
    await click("Liked", "radio");
    expect([panel.views.size, plain.mock.calls.length, sampled.mock.calls.length]).toEqual([
      2, 1, 1,
    ]);
  });

  test("a view that cannot be made says so, and is tried again when it is next opened", async () => {
    let reachable = false;
    const { panel, screen, click } = open((zeus) => {
      zeus.registerAlg(() => counter(), "Count", "S");
      zeus.registerView(() => undefined, "Silent", "S");
      zeus.registerView(fail, "Thrower", "S");
      zeus.registerView(
        () => {
          zeus.reportErrorC(!reachable, "The server is down.");
          return reachable ? new View() : undefined;
        },
        "Remote",
        "S",
      );
    });
    expect(panel.errors).toEqual([
      "The view Silent could not be made.",
      "The view Thrower could not be made: oops",
      "The server is down.",
    ]);
    expect(screen.findAll("checkbox").map(({ checked }) => checked)).toEqual([false, false, false]);
    await click("Dismiss");
    reachable = true;
    await click("Remote", "checkbox");
    expect([[...panel.views.keys()], panel.errors]).toEqual([["Remote"], []]);
  });

  test("a view that is opened in mid-run joins the next run", async () => {
    const { panel, screen, view, click } = rig(() => counter(2));
    await click("Recorder", "checkbox");
    await click("Go");
    await click("Recorder", "checkbox");
    await screen.advance(1000);
    expect([panel.state, view.log]).toEqual(["Finished", []]);
    await click("Step");
    expect(view.log).toEqual(["startrun", "begin 1"]);
  });

  test("closing a view that is stuck lets the run go on", async () => {
    const { panel, screen, view, click } = rig();
    view.on("count", () => new Promise(() => {}));
    await click("Go");
    await screen.advance(1000);
    expect(panel.steps).toBe(1);
    await click("Recorder", "checkbox");
    await screen.advance(1000);
    expect([panel.state, view.log]).toEqual(["Finished", ["startrun", "endrun"]]);
  });

  test("any number of views get a place of their own", () => {
    const views = Array.from({ length: 7 }, () => new View());
    const { screen } = open((zeus) => {
      zeus.registerAlg(() => counter(), "Count", "S");
      views.forEach((view, i) => zeus.registerView(() => view, `View ${i}`, "S"));
    });
    screen.flush();
    for (const { domain } of views) {
      expect(Math.min(Rect.horSize(domain), Rect.verSize(domain))).toBeGreaterThan(120);
      expect(views.filter((other) => Rect.overlap(other.domain, domain))).toHaveLength(1);
    }
  });

  test("on a narrow screen they stand one above the other", () => {
    const { panel, screen } = rig(() => counter(1, { codeViews: { Code: "count" } }));
    const lefts = () => new Set([...panel.views.values()].map(({ domain }) => domain.west)).size;
    screen.flush();
    expect(lefts()).toBe(2);
    screen.resize(420, 640);
    expect([stalePixel(screen), lefts()]).toEqual([undefined, 1]);
  });

  test("preview shows the input before a run, and reset goes back to it", async () => {
    const seen: number[] = [];
    const alg = counter();
    alg.preview = () => alg.update("count", 0);
    const { panel, screen } = open((zeus) => {
      zeus.registerAlg(() => alg, "Count", "S");
      zeus.registerView(() => new View<Counting>().on("count", (n) => seen.push(n)), "V", "S");
    });
    expect(seen.splice(0)).toEqual([0]);
    panel.step();
    await screen.advance(100);
    alg.reset();
    await screen.advance(0);
    expect([seen, panel.state]).toEqual([[0, 1, 0], "Ready"]);
  });
});

describe("what is thrown is shown, and the panel keeps working", () => {
  test("by an algorithm", async () => {
    let runs = 0;
    const { panel, screen, view, click, thrown } = rig(
      () => new Algorithm<Counting>(async (alg) => (runs++ === 0 ? fail() : alg.raise("count", 1))),
    );
    await click("Go");
    expect([panel.state, view.log]).toEqual(["Failed", ["startrun", "endrun"]]);
    expect(screen.find("textbox", "Errors").value).toBe("The algorithm Count failed: oops");
    expect(thrown).toEqual([new Error("oops")]);
    await click("Go");
    await screen.advance(500);
    expect(panel.state).toBe("Finished");
  });

  test.each([
    ["count", (view) => view.on("count", fail)],
    ["count", (view) => view.on("count", () => Promise.reject(new Error("oops")))],
    ["count", (view) => view.on("count", () => view.tween((t) => t > 0.5 && fail()))],
    ["repaint", (view) => (view.repaint = fail)],
    ["config", (view) => (view.config = fail)],
    ["startrun", (view) => (view.startrun = fail)],
    ["endrun", (view) => (view.endrun = fail)],
    ["reactivity", (view) => (view.reactivity = (on) => on || fail())],
  ])("by a view, in %s", async (where, sabotage) => {
    const { panel, screen, view, thrown } = rig();
    const broken = new View();
    panel.registerView(() => broken, "Broken", "Numbers");
    sabotage(broken);
    panel.go();
    await screen.advance(1000);
    expect(panel.errors).toEqual([`The view Broken failed in ${where}: oops`]);
    expect([panel.state, view.log.length, thrown.length]).toEqual(["Finished", 8, 1]);
  });

  test("by a feedback handler, or the making of an algorithm", async () => {
    const { panel, view, click, enabled } = rig(() =>
      new Algorithm<Counting, Poking>().on("poke", fail),
    );
    view.feedback("poke");
    panel.registerAlg(fail, "Unmade", "Numbers");
    await click("Unmade", "radio");
    expect(enabled()).toEqual([]);
    await click("Count", "radio");
    await click("Go");
    expect(panel.errors).toEqual([
      "The algorithm Count failed in poke: oops",
      "The algorithm Unmade could not be made: oops",
      expect.stringContaining("needs a function to run"),
    ]);
  });
});

describe("a code view", () => {
  function withCode(code: string, ...labels: string[]) {
    const body = async (alg) => {
      for (const label of labels) await alg.at(label).step();
    };
    const it = open((zeus) => {
      zeus.registerAlg(() => new Algorithm(body, { codeViews: { Code: code } }), "A", "S");
      zeus.registerAlg(() => counter(), "No code", "S");
    });
    return { ...it, code: it.panel.views.get("Code") as CodeView };
  }

  test("shows the text without its labels, and highlights the current line", async () => {
    const { screen, click, code, panel } = withCode(
      "\r\n  @decorator\r\n  first @a\r\n\tme@home   @b  @c\r\n",
      "c",
      "a",
    );
    const lines = () => screen.findAll("listitem");
    const ground = (i) => screen.pixel({ h: lines()[i]!.rect.east - 2, v: lines()[i]!.rect.north });
    expect(lines().map(({ name }) => name)).toEqual(["@decorator", "first", "me@home"]);
    await click("Step");
    expect([code.currentLine, ground(1), ground(2)]).toEqual([3, "#ffffff", "#cfdefc"]);
    await click("Step");
    expect([code.currentLine, ground(1), ground(2)]).toEqual([2, "#cfdefc", "#ffffff"]);
    expect(stalePixel(screen)).toBeUndefined();
    await click("Step");
    expect(code.currentLine).toBeUndefined();
    await click("No code", "radio");
    expect(panel.views.size).toBe(0);
  });

  test("scrolls to a line that is out of sight", async () => {
    const { screen, click, code } = withCode(`${"line\n".repeat(200)}last @end`, "end");
    await click("Step");
    expect(Rect.overlap(screen.find("listitem", "last").rect, code.domain)).toBe(true);
  });

  test("reports a label that is missing or doubled", async () => {
    const missing = withCode("x @a", "b");
    await missing.click("Step");
    expect(missing.panel.errors).toEqual(["The view Code failed in at: No line is marked @b."]);
    expect(withCode("x @a\ny @a").panel.errors[0]).toContain("Two lines are marked @a.");
  });
});

test("the title, the path and its forms", async () => {
  const path = [{ "input.fv": "(Numeric %n =7)" }];
  const { panel, screen, closed } = open(
    (zeus) => zeus.registerAlg(() => counter(1, { data: zeus.newForm("input.fv") }), "A", "S"),
    {},
    { title: "Lesson", path, at: { h: 10, v: 10 } },
  );
  expect(panel.getPath()).toBe(path);
  expect(screen.find("spinbutton").value).toBe(7);
  expect(panel.newForm("other", [{ other: '(Text "Hi")' }])).toBeInstanceOf(FormsVBT);
  expect(() => panel.newForm("other")).toThrow(Rsrc.NotFound);
  expect(screen.trestle.getDecoration(panel.form)?.windowTitle).toBe("Lesson");
  panel.setTitle("Lesson 2");
  expect(screen.trestle.getDecoration(panel.form)?.windowTitle).toBe("Lesson 2");
  screen.trestle.delete(panel.form);
  await closed;
  expect(() => panel.interact(screen.trestle)).toThrow("only once");
  expect(() => panel.go()).toThrow("not open");
});
