// The stored form of a panel's state. docs/zeus.md describes it.

/** The version that is written, and the newest that can be read. */
export const version = 1;

/** The state of a panel. */
export interface Snapshot {
  readonly animationTime: number | undefined;
  readonly session: string | undefined;
  readonly sessions: ReadonlyMap<string, SessionSnapshot>;
}

/** The state of a session. Those of its algorithms and views are their own business. */
export interface SessionSnapshot {
  readonly algorithm: string | undefined;
  readonly algorithms: ReadonlyMap<string, unknown>;
  readonly views: ReadonlyMap<string, { readonly open: boolean; readonly state: unknown }>;
}

/** A snapshot that may be perfectly good, for a later release. */
export class NewerSnapshot extends Error {}

/** The text to store. */
export function formatSnapshot(snapshot: Snapshot): string {
  const plain = (_key: string, value: unknown): unknown =>
    value instanceof Map ? Object.fromEntries(value) : value;
  return `${JSON.stringify({ version, ...snapshot }, plain, 2)}\n`;
}

/** The snapshot in `text`. Throws an error that names the first thing wrong with it. */
export function parseSnapshot(text: string): Snapshot {
  const root = fields(JSON.parse(text), "the whole");
  const written = root.get("version");
  if (typeof written === "number" && written > version) {
    throw new NewerSnapshot(`it has version ${written}, and this release reads ${version}`);
  }
  if (written !== version) throw new Error("it has no valid version");
  const animationTime = root.get("animationTime");
  if (animationTime !== undefined && !isAnimationTime(animationTime)) {
    throw new Error("animationTime is not a number of seconds");
  }
  return {
    animationTime,
    session: optionalName(root.get("session"), "session"),
    sessions: each(root.get("sessions"), "sessions", parseSession),
  };
}

/** Whether `value` is a possible number of seconds for an event. */
export function isAnimationTime(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

function parseSession(value: unknown, path: string): SessionSnapshot {
  const session = fields(value, path);
  return {
    algorithm: optionalName(session.get("algorithm"), `${path}.algorithm`),
    algorithms: fields(session.get("algorithms"), `${path}.algorithms`),
    views: each(session.get("views"), `${path}.views`, (entry, at) => {
      const view = fields(entry, at);
      const open = view.get("open");
      if (typeof open !== "boolean") throw new Error(`${at}.open is not true or false`);
      return { open, state: view.get("state") };
    }),
  };
}

function each<Parsed>(
  value: unknown,
  path: string,
  parse: (value: unknown, path: string) => Parsed,
): Map<string, Parsed> {
  return new Map([...fields(value, path)].map(([key, v]) => [key, parse(v, `${path}.${key}`)]));
}

function fields(value: unknown, path: string): Map<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return new Map(Object.entries(value));
  }
  throw new Error(`${path} is not an object`);
}

function optionalName(value: unknown, path: string): string | undefined {
  if (value === undefined || typeof value === "string") return value;
  throw new Error(`${path} is not a name`);
}
