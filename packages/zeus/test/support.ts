import { Algorithm, MemoryStore, View, ZeusPanel } from "@m3ts/zeus";
import { onTestFinished } from "vitest";
import { show } from "../../../tests/support/ui.ts";

export interface Counting {
  count: [n: number];
}

export interface Poking {
  poke: [];
}

/** Opens a panel on a headless screen, after `register` has filled it. An event takes 160 ms. */
export function open(register: (panel: ZeusPanel) => unknown, options = {}, where = {}) {
  const thrown: unknown[] = [];
  const panel = new ZeusPanel({
    animationTime: 0.16,
    store: new MemoryStore(),
    onError: (error) => thrown.push(error),
    ...options,
  });
  const screen = show(undefined, { width: 900, height: 640 });
  register(panel);
  const closed = panel.interact(screen.trestle, where);
  onTestFinished(() => panel.quit());
  return {
    panel,
    screen,
    closed,
    thrown,
    /** Clicks the control called `name`, and lets promises settle. */
    click: async (name: string, role = "button") => {
      screen.click(screen.find(role, name));
      await screen.advance(0);
    },
    status: () => panel.form.getText("status"),
    /** The labels of the run buttons that work. */
    enabled: () =>
      Object.entries({ go: panel.form.getText("goLabel"), step: "Step", abort: "Abort" })
        .filter(([name]) => panel.form.getReactivity(name) === "Active")
        .map(([, label]) => label),
  };
}

/** Raises `count` with 1 to `last`. */
export function counter(last = 3, options = {}) {
  return new Algorithm<Counting, Poking>(async (alg) => {
    for (let n = 1; n <= last; n++) await alg.raise("count", n);
  }, options);
}

/** Takes `duration` over each event, and writes down all that happens to it. */
export class Recorder extends View<Counting, Poking> {
  log: string[] = [];
  t = 0;

  constructor(duration = 1) {
    super();
    this.on("count", async (n) => {
      this.log.push(`begin ${n}`);
      await this.tween((t) => (this.t = t), { duration, ease: (x) => x });
      this.log.push(`end ${n}`);
    });
  }

  override startrun() {
    this.log.push("startrun");
  }

  override endrun() {
    this.log.push("endrun");
  }
}

/** A panel with one algorithm and one `Recorder`. */
export function rig(make: (panel: ZeusPanel) => Algorithm = () => counter(), viewOptions = {}) {
  const view = new Recorder();
  const opened = open((panel) => {
    panel.registerAlg(() => make(panel), "Count", "Numbers");
    panel.registerView(() => view, "Recorder", "Numbers", viewOptions);
  });
  return { ...opened, view };
}
