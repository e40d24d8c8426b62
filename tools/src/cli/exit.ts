/** The exit codes that every command shares. */
export const Exit = {
  /** The work is done, perhaps with warnings. */
  clean: 0,
  /** The input has errors. */
  errors: 1,
  /** The call is wrong: an unknown flag, a missing path, a folder that cannot be written. */
  usage: 2,
  /** A bug in `m3` itself (`EX_SOFTWARE`). */
  bug: 70,
} as const;
