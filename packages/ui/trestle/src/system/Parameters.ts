/** How a window system treats its user. */
export interface Parameters {
  /** The cursor hides when a character is typed, until the mouse moves. */
  readonly peekABooCursor: boolean;
  /** Every screen has a light theme. Changing it gives them all `Theme.light` or `Theme.dark`. */
  readonly blackOnWhite: boolean;
  /** The most milliseconds between two transitions of one multiple click. */
  readonly doubleClickInterval: number;
  /** The most CSS pixels, in either axis, between two transitions of one multiple click. */
  readonly safetyRadius: number;
  /** Keys that are held down repeat. */
  readonly autorepeat: boolean;
  /** Fixed at 0: an event is handled before the next is read, so there is no waiting for a client. */
  readonly fastTimeout: number;
  /** Fixed at 0, likewise. */
  readonly slowTimeout: number;
  /** Fixed at true: no window is ever late, so none flashes. */
  readonly flashNever: boolean;
  /** Fixed at false, likewise. */
  readonly flashOnce: boolean;
  /** Fixed at 0: the platform accelerates the mouse. */
  readonly mouseThreshhold: number;
  /** Fixed at 1, likewise. */
  readonly mouseMultiplier: number;
}

/** The parameters that a window system keeps, rather than reads off its screens or has fixed. */
export type Preferences = Pick<
  Parameters,
  "peekABooCursor" | "doubleClickInterval" | "safetyRadius" | "autorepeat"
>;

/** What a window system starts with. */
export const defaultPreferences: Preferences = {
  peekABooCursor: false,
  doubleClickInterval: 500,
  safetyRadius: 3,
  autorepeat: true,
};
