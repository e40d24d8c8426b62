import { FormsVBT } from "@m3ts/formsvbt";
import type { Director } from "../engine/Director.ts";
import type { RunState } from "../engine/Run.ts";
import type { Session } from "../engine/Session.ts";
import { errorsForm, panelForm } from "../generated/panel.ts";
import type { ZeusPanel } from "../ZeusPanel.ts";
import { ChoiceList } from "./ChoiceList.ts";
import { Stage } from "./Stage.ts";

/** For each state: the first button's label, whether it and Step work, whether Abort does, and the status. */
const looks: Readonly<Record<RunState, readonly [string, boolean, boolean, string]>> = {
  Ready: ["Go", true, false, "Ready"],
  Running: ["Pause", true, true, "Running"],
  Stepping: ["Resume", true, true, "Stepping"],
  Paused: ["Resume", true, true, "Paused"],
  Feedback: ["Resume", false, true, "Waiting for input"],
  Aborting: ["Go", false, false, "Aborting"],
  Finished: ["Go", true, false, "Finished"],
  Aborted: ["Go", true, false, "Aborted"],
  Failed: ["Go", true, false, "Failed"],
};

/** The slider doubles the speed in this many notches. */
const notchesPerDoubling = 2;

/** The panel's form. It turns clicks into the panel's public commands, and shows what comes of them. */
export class Controls {
  readonly form: FormsVBT = new FormsVBT(panelForm, { file: "panel.fv" });
  readonly #errors = new FormsVBT(errorsForm, { file: "errors.fv", raw: true });
  readonly #stage = new Stage();
  readonly #sessions: ChoiceList;
  readonly #algorithms: ChoiceList;
  readonly #views: ChoiceList;

  constructor(panel: ZeusPanel) {
    const { form } = this;
    form.putGeneric("stage", this.#stage);
    form.attach("go", () => (panel.state === "Running" ? panel.step() : panel.go()));
    form.attach("step", () => panel.step());
    form.attach("abort", () => panel.abort());
    form.attach("quit", () => panel.quit());
    form.attach("speed", () =>
      panel.setAnimationTime(2 ** (-form.getInteger("speed") / notchesPerDoubling)),
    );
    this.#errors.attach("dismiss", () => panel.clearErrors());
    this.#sessions = new ChoiceList(form, "sessions", "Radio", (name) => {
      void panel.selectSession(name);
    });
    this.#algorithms = new ChoiceList(form, "algorithms", "Radio", (name) => {
      void panel.selectAlg(name);
    });
    this.#views = new ChoiceList(form, "views", "Check", (name, on) => panel.showView(name, on));
  }

  showSpeed(animationTime: number): void {
    const speed = 1 / animationTime;
    const notch = Math.round(Math.log2(speed) * notchesPerDoubling);
    this.form.putInteger("speed", Math.min(notch, this.form.getProperty("speed", "Max")));
    this.form.putText("speedLabel", speed > 999 ? "max" : `${Number(speed.toPrecision(2))}×`);
  }

  /** Shows what there is to choose, and what is chosen. */
  showChoices(sessions: Iterable<Session>, { session, algorithm, incompatible }: Director): void {
    this.#sessions.show(
      Array.from(sessions, (s) => ({ name: s.name, label: s.title, on: s === session })),
    );
    this.#algorithms.show(
      Array.from(session?.algorithms.keys() ?? [], (name) => ({
        name,
        label: name,
        on: name === session?.chosen,
      })),
    );
    this.#views.show(
      Array.from(session?.views.values() ?? [], (entry) => ({
        name: entry.name,
        label: entry.name,
        on: entry.open,
        disabled: incompatible.has(entry),
      })),
    );
    if (this.form.getGeneric("data") !== algorithm?.data) {
      this.form.putGeneric("data", algorithm?.data);
    }
    if (algorithm?.data) this.form.makeActive("dataHeading");
    else this.form.makeVanish("dataHeading");
  }

  showRun({ state, steps, run, algorithm, seats }: Director): void {
    const [label, canGo, canAbort, status] = looks[state];
    this.form.putText("goLabel", label);
    this.#enable("go", canGo && algorithm !== undefined);
    this.#enable("step", canGo && algorithm !== undefined);
    this.#enable("abort", canAbort);
    this.form.putText("status", run?.message ? `${status}: ${run.message}` : status);
    this.form.putText("steps", steps > 0 ? `Step ${steps}` : "");
    this.#stage.show(seats);
  }

  /** Shows `errors`, the latest first, or takes their box away. */
  showErrors(errors: readonly string[]): void {
    this.#errors.putText("text", errors.toReversed().join("\n"));
    const box = errors.length > 0 ? this.#errors : undefined;
    if (this.form.getGeneric("errors") !== box) this.form.putGeneric("errors", box);
  }

  #enable(name: string, on: boolean): void {
    if (on) this.form.makeActive(name);
    else this.form.makeDormant(name);
  }
}
