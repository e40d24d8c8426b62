// A font that suits any screen. The screen type's font oracle finds the face when it is used.

/** A typeface by its traits. */
export interface Face {
  /** `"sans"`, `"serif"`, `"mono"`, an X family such as `"helvetica"`, or one the screen has. */
  readonly family: string;
  /** In points, of which an inch has 72. */
  readonly size: number;
  /** How heavy the strokes are. */
  readonly weight: "medium" | "bold";
  /** Whether the letters lean. */
  readonly slant: "Roman" | "Italic";
}

/** The first of `names` that the screen has, or else `face`. */
export interface T {
  /** X font names, which may hold wildcards. */
  readonly names: readonly string[];
  /** The fallback. */
  readonly face: Face;
}

/** The interface font: 13 pixels of sans-serif at 96 dpi. */
export const builtIn: T = {
  names: [],
  face: { family: "sans", size: 9.75, weight: "medium", slant: "Roman" },
};

/** The font with `traits`, and otherwise like `builtIn`. An unknown family comes out as `"sans"`. */
export function from(traits: Partial<Face>): T {
  const { family, size, weight, slant } = builtIn.face;
  const face = {
    family: traits.family ?? family,
    size: traits.size ?? size,
    weight: traits.weight ?? weight,
    slant: traits.slant ?? slant,
  };
  if (!(face.size > 0 && face.size < Infinity)) {
    throw new RangeError(`A font cannot have the size ${face.size}.`);
  }
  return { names: [], face };
}

/** The first of `names`, such as `"-*-times-bold-r-*-*-*-120-*"`, that the screen has. */
export function fromName(...names: string[]): T {
  return { names, face: builtIn.face };
}
