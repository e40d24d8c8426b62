import { byId, element } from "../dom.ts";
import type { Program } from "../Program.ts";
import type { Project } from "../Project.ts";
import { startJob } from "../workers/job.ts";
import { GeneratedCode } from "./GeneratedCode.ts";
import { Output } from "./Output.ts";

/** How many problems are listed. All are counted. */
const maxListed = 200;

/** The pane beside the editor: a program's output, its problems, or its JavaScript. */
export class Results {
  readonly #project: Project;
  readonly #program: () => Program;
  readonly #output = new Output(byId("output"));
  readonly #code = new GeneratedCode(byId("javascript"));
  readonly #tabs = new Map(
    Array.from(byId("views").children, (tab) => [tab.getAttribute("aria-controls")!, tab]),
  );
  #stop: (() => void) | undefined;

  constructor(project: Project, program: () => Program) {
    this.#project = project;
    this.#program = program;
    for (const [id, tab] of this.#tabs) tab.addEventListener("click", () => this.#select(id));
    this.#select("output");
  }

  /** Runs the program, in place of any that is running. */
  run(): void {
    this.clear();
    this.#select("output");
    this.#setStatus("Compiling…", true);
    this.#stop = startJob({ program: this.#program(), goal: "run" }, (report) => {
      if (report.kind === "compiled") this.#setStatus("Running…", true);
      else if (report.kind === "output") this.#output.write(report.stream, report.text);
      else {
        this.#output.flush();
        this.#setStatus(report.status, false);
      }
    });
  }

  stop(): void {
    this.#stop?.();
  }

  /** Stops the program, and forgets what it wrote. */
  clear(): void {
    this.stop();
    this.#output.clear();
    this.#setStatus("", false);
  }

  /** Brings the problems and the JavaScript up to date. */
  async refresh(): Promise<void> {
    if (!byId("javascript").hidden) this.#code.update(this.#program());
    const project = this.#project;
    const byFile = project.paths.map(async (path) => {
      const faults = await project.services.call("diagnostics", path);
      return faults.map((fault) => ({ ...fault, path }));
    });
    const problems = (await Promise.all(byFile)).flat();
    const rows = problems.slice(0, maxListed).map((problem) => {
      const { path, start, severity, message } = problem;
      const place = element("span", {}, `${path.slice(1)}:${project.lineAt(path, start)}`);
      const onclick = (): void => void project.reveal(problem);
      const button = element("button", { className: severity, onclick }, place, " ", message);
      return element("li", {}, button);
    });
    byId("problems").replaceChildren(...rows);
    const worst = problems.some(({ severity }) => severity === "error") ? "error" : "warning";
    const count = element("span", { className: `count ${worst}` }, String(problems.length));
    this.#tabs.get("problems")!.replaceChildren("Problems", ...(rows.length ? [" ", count] : []));
  }

  #select(chosen: string): void {
    for (const [id, tab] of this.#tabs) {
      tab.ariaPressed = String(id === chosen);
      byId(id).hidden = id !== chosen;
    }
    if (chosen === "javascript") this.#code.update(this.#program());
  }

  #setStatus(text: string, isBusy: boolean): void {
    byId("status").textContent = text;
    byId<HTMLButtonElement>("stop").disabled = !isBusy;
  }
}
