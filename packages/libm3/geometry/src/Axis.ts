/** The two directions of the plane: `Hor` grows eastwards and `Ver` southwards. */
export type T = "Hor" | "Ver";

/** The axis at right angles to `axis`. */
export function other(axis: T): T {
  return axis === "Hor" ? "Ver" : "Hor";
}
