// Every command in every state, on a clock that moves only when told to.
import { Thread } from "@m3ts/m3core";
import { Algorithm, type RunState, type ZeusPanel } from "@m3ts/zeus";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Counting, counter, open, type Poking, Recorder, rig } from "./support.ts";

/** A panel that has been brought into `state`. Its view is not alertable. */
async function inState(state: RunState) {
  let first = true;
  const make = (panel: ZeusPanel) =>
    new Algorithm<Counting>(async (alg) => {
      const staged = first;
      first = false;
      if (staged && state === "Failed") throw new Error("no");
      if (staged && state === "Feedback") await panel.startFeedback(alg);
      for (const n of [1, 2, 3, 4]) await alg.raise("count", n);
    });
  const it = rig(make);
  if (state === "Stepping" || state === "Paused") it.panel.step();
  else if (state !== "Ready") it.panel.go();
  await it.screen.advance(32);
  if (state === "Aborting" || state === "Aborted") it.panel.abort();
  if (["Paused", "Aborted", "Finished"].includes(state)) await it.screen.advance(1000);
  expect(it.panel.state).toBe(state);
  return it;
}

// For each command: the state just after it, and the state and the step in which the panel comes to rest.
const between = (state, steps) => ({
  go: "Running, Finished 4",
  step: "Stepping, Paused 1",
  abort: `${state}, ${state} ${steps}`,
  endFeedback: `${state}, ${state} ${steps}`,
});
const table: Record<RunState, Record<string, string>> = {
  Ready: between("Ready", 0),
  Finished: between("Finished", 4),
  Aborted: between("Aborted", 1),
  Failed: between("Failed", 0),
  Running: {
    go: "Running, Finished 4",
    step: "Stepping, Paused 1",
    abort: "Aborting, Aborted 1",
    endFeedback: "Running, Finished 4",
  },
  Stepping: {
    go: "Running, Finished 4",
    step: "Stepping, Paused 2",
    abort: "Aborting, Aborted 1",
    endFeedback: "Stepping, Paused 1",
  },
  Paused: {
    go: "Running, Finished 4",
    step: "Stepping, Paused 2",
    abort: "Aborting, Aborted 1",
    endFeedback: "Paused, Paused 1",
  },
  Feedback: {
    go: "Feedback, Feedback 0",
    step: "Feedback, Feedback 0",
    abort: "Aborting, Aborted 0",
    endFeedback: "Running, Finished 4",
  },
  Aborting: {
    go: "Aborting, Aborted 1",
    step: "Aborting, Aborted 1",
    abort: "Aborting, Aborted 1",
    endFeedback: "Aborting, Aborted 1",
  },
};

describe.each(Object.keys(table) as RunState[])("when %s", (state) => {
  test.each(Object.entries(table[state]))("%s leads to %s", async (command, expected) => {
    const { panel, screen } = await inState(state);
    panel[command](panel.algorithm);
    const next = panel.state;
    await screen.advance(2000);
    expect(`${next}, ${panel.state} ${panel.steps}`).toBe(expected);
  });

  test("the buttons and the views' feedback suit it", async () => {
    const { enabled, view } = await inState(state);
    const buttons = {
      Running: ["Pause", "Step", "Abort"],
      Stepping: ["Resume", "Step", "Abort"],
      Paused: ["Resume", "Step", "Abort"],
      Feedback: ["Abort"],
      Aborting: [],
    };
    expect(enabled()).toEqual(buttons[state] ?? ["Go", "Step"]);
    expect(view.reactive).toBe(!["Running", "Stepping", "Aborting"].includes(state));
  });

  test("Quit closes the panel, ends the run and leaves no timer", async () => {
    const { click, closed, screen, view } = await inState(state);
    await click("Quit");
    await closed;
    await screen.advance(100);
    expect(view.log.at(-1)).toBe(state === "Ready" ? undefined : "endrun");
    expect(screen.trestle.getWindows()).toEqual([]);
    expect(screen.trestle.clock).toMatchObject({ pending: 0 });
  });

  test("choosing another algorithm ends the run first", async () => {
    const { panel, click, screen, view } = await inState(state);
    panel.registerAlg(() => counter(), "Other", "Numbers");
    await click("Other", "radio");
    await screen.advance(200);
    expect([panel.state, panel.algorithm?.name]).toEqual(["Ready", "Other"]);
    expect(view.log.at(-1)).toBe(state === "Ready" ? undefined : "endrun");
  });
});

test("the buttons give those commands", async () => {
  const { click, screen, status, panel } = rig();
  await click("Go");
  expect(status()).toBe("Running");
  await click("Pause");
  await screen.advance(1000);
  await click("Step");
  await screen.advance(1000);
  expect([status(), panel.form.getText("steps")]).toEqual(["Paused", "Step 2"]);
  await click("Resume");
  await click("Abort");
  await screen.advance(1000);
  expect([status(), panel.steps]).toEqual(["Aborted", 3]);
});

describe("abort", () => {
  test("lets a view finish its event, and stops the algorithm there", async () => {
    const { panel, screen, view } = await inState("Aborting");
    await screen.advance(112);
    expect([panel.state, view.log]).toEqual(["Aborting", ["startrun", "begin 1"]]);
    await screen.advance(32);
    expect(view.log).toEqual(["startrun", "begin 1", "end 1", "endrun"]);
  });

  test("cuts an alertable view short, at its final position, but only in that run", async () => {
    const { panel, screen, view } = rig(() => counter(1), { alertable: true });
    panel.go();
    await screen.advance(32);
    panel.abort();
    await screen.advance(0);
    expect([panel.state, view.t, panel.errors]).toEqual(["Aborted", 1, []]);
    expect(view.log.splice(0)).toEqual(["startrun", "begin 1", "endrun"]);
    panel.go();
    await screen.advance(500);
    expect(view.log).toEqual(["startrun", "begin 1", "end 1", "endrun"]);
  });

  test.each(["pause", "startFeedback"])(
    "makes %s throw Alerted, and later events too",
    async (wait) => {
      const caught: unknown[] = [];
      const { panel, screen, view, click } = rig(
        (zeus) =>
          new Algorithm<Counting>(async (alg) => {
            await zeus[wait](alg).catch((error) => caught.push(error));
            await alg.raise("count", 1).catch((error) => caught.push(error));
          }),
      );
      await click("Go");
      await screen.advance(5000);
      await click("Abort");
      expect(caught).toEqual([expect.any(Thread.Alerted), expect.any(Thread.Alerted)]);
      expect([panel.state, view.log]).toEqual(["Aborted", ["startrun", "endrun"]]);
    },
  );

  test("reaches an algorithm that waits for something else, through its signal", async () => {
    const { setTimeout } = await import("node:timers/promises");
    const { panel, click } = rig(
      () => new Algorithm((alg) => setTimeout(1e8, undefined, { signal: alg.signal })),
    );
    await click("Go");
    await click("Abort");
    expect([panel.state, panel.errors]).toEqual(["Aborted", []]);
  });

  test("stops an endless algorithm whose events take no time", async () => {
    const { panel, screen, click } = rig(() => counter(Infinity));
    panel.setAnimationTime(0);
    await click("Go");
    await screen.advance(48);
    await click("Abort");
    expect([panel.state, panel.steps]).toEqual(["Aborted", 4000]);
  });
});

test("pause shows its message until Resume or Step", async () => {
  const { panel, screen, status, click } = rig(
    (zeus) =>
      new Algorithm<Counting>(async (alg) => {
        await zeus.pause(alg, "look");
        await alg.raise("count", 1);
        await zeus.pause(alg);
        await alg.raise("count", 2);
      }),
  );
  expect(() => panel.pause(panel.algorithm!)).toThrow("Count must be running to pause.");
  await click("Go");
  await screen.advance(1000);
  expect([status(), panel.steps]).toEqual(["Paused: look", 0]);
  await click("Resume");
  await screen.advance(1000);
  expect([status(), panel.steps]).toEqual(["Paused", 1]);
  await click("Step");
  await screen.advance(1000);
  expect([status(), panel.steps]).toEqual(["Paused", 2]);
});

test("feedback reaches the algorithm only while it waits, and a second request does nothing", async () => {
  const log: string[] = [];
  const { panel, screen, view, status } = rig((zeus) => {
    const alg = new Algorithm<Counting, Poking>(async () => {
      await alg.raise("count", 1);
      const first = zeus.startFeedback(alg, "poke me");
      await zeus.startFeedback(alg);
      log.push("second returned");
      await first;
      log.push("first returned");
      await alg.raise("count", 2);
    });
    alg.reactivity = (on) => void log.push(`reactive ${on}`);
    return alg.on("poke", () => zeus.endFeedback(alg));
  });
  panel.go();
  await screen.advance(32);
  expect(view.feedback("poke")).toBe(false);
  await screen.advance(1000);
  expect(status()).toBe("Waiting for input: poke me");
  expect(log.splice(0).slice(0, 2)).toEqual(["reactive true", "reactive false"]);
  expect(view.feedback("poke")).toBe(true);
  await screen.advance(1000);
  expect(log).toEqual(["reactive false", "first returned", "reactive true"]);
  expect([panel.state, panel.steps]).toEqual(["Finished", 2]);
});

describe("time", () => {
  test("the next event waits for the slowest view", async () => {
    const [quick, slow] = [new Recorder(0.5), new Recorder(3)];
    const { panel, screen } = open((zeus) => {
      zeus.registerAlg(() => counter(), "Count", "S");
      zeus.registerView(() => quick, "Quick", "S");
      zeus.registerView(() => slow, "Slow", "S");
    });
    panel.go();
    await screen.advance(464);
    expect([quick.log.at(-1), slow.log.at(-1)]).toEqual(["end 1", "begin 1"]);
    await screen.advance(32);
    expect([quick.log.at(-1), slow.log.at(-1)]).toEqual(["begin 2", "begin 2"]);
  });

  test("an event lasts exactly the animation time, even if no view animates it", async () => {
    const { panel, screen } = open((zeus) => zeus.registerAlg(() => counter(9), "Count", "S"));
    panel.go();
    await screen.advance(5 * 160);
    expect(panel.steps).toBe(6);
  });

  test("the slider changes the speed of an animation under way", async () => {
    const { panel, screen, view } = rig();
    panel.setAnimationTime(1);
    panel.go();
    await screen.advance(400);
    expect(view.t).toBeCloseTo(0.4);
    panel.form.takeFocus("speed");
    screen.press("ArrowRight", "ArrowRight");
    expect([panel.getAnimationTime(), panel.form.getText("speedLabel")]).toEqual([0.5, "2×"]);
    await screen.advance(160);
    expect(view.t).toBeCloseTo(0.72);
    expect(() => panel.setAnimationTime(-1)).toThrow(RangeError);
  });

  test("events that are raised together, or not waited for, take turns", async () => {
    const { panel, screen, view } = rig(
      () =>
        new Algorithm<Counting>(async (alg) => {
          await Promise.all([alg.raise("count", 1), alg.raise("count", 2)]);
          void alg.raise("count", 3);
        }),
    );
    panel.go();
    await screen.advance(1000);
    expect(view.log.join()).toBe("startrun,begin 1,end 1,begin 2,end 2,begin 3,end 3,endrun");
  });
});

test("whatever the user does, a view sees whole runs of events in order", async () => {
  const { panel, screen, view, thrown } = rig();
  panel.registerAlg(() => counter(2), "Other", "Numbers");
  const actions = {
    go: () => panel.go(),
    step: () => panel.step(),
    abort: () => panel.abort(),
    close: () => panel.showView("Recorder", false),
    reopen: () => panel.showView("Recorder"),
    count: () => void panel.selectAlg("Count"),
    other: () => void panel.selectAlg("Other"),
    instant: () => panel.setAnimationTime(0),
    slow: () => panel.setAnimationTime(0.05),
  };
  const moves = fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat(40)), {
    maxLength: 25,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(moves, async (script) => {
      for (const [action, ms] of script) {
        actions[action]();
        if (ms > 10) await screen.advance(ms);
      }
      panel.abort();
      await screen.advance(100);
      expect(["Ready", "Finished", "Aborted"]).toContain(panel.state);
      const begun = view.log.splice(0).filter((line) => !line.startsWith("end "));
      expect(begun.join("")).toMatch(/^(startrun(begin 1(begin 2(begin 3)?)?)?endrun)*$/);
      expect(thrown).toEqual([]);
    }),
    { numRuns: 60 },
  );
});
