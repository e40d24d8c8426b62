import fc from "fast-check";

// Properties repeat exactly. M3_SEED explores other cases, and M3_RUNS more of them.
fc.configureGlobal({
  seed: Number(process.env.M3_SEED ?? 1989),
  numRuns: Number(process.env.M3_RUNS ?? 100),
});
