import type { Program } from "../Program.ts";

/** What a worker is started for. */
export interface Job {
  readonly program: Program;
  readonly goal: "compile" | "run";
}

/** What it says as it goes. The last report is always an `end`. */
export type Report =
  | { readonly kind: "compiled"; readonly code: string }
  | { readonly kind: "output"; readonly stream: "stdout" | "stderr"; readonly text: string }
  | { readonly kind: "end"; readonly status: string };

/** Starts `job` in a worker of its own, and returns the function that stops it. */
export function startJob(job: Job, listener: (report: Report) => void): () => void {
  const worker = new Worker(new URL("program.worker.js", import.meta.url), { type: "module" });
  let hasEnded = false;
  const deliver = (report: Report): void => {
    if (hasEnded) return;
    hasEnded = report.kind === "end";
    if (hasEnded) worker.terminate();
    listener(report);
  };
  worker.onmessage = ({ data }: MessageEvent<Report>) => deliver(data);
  worker.onerror = () => deliver({ kind: "end", status: "The compiler could not be loaded" });
  worker.postMessage(job);
  return () => deliver({ kind: "end", status: "Stopped" });
}
