import { FormsVBT } from "@m3ts/formsvbt";
import { sortingForm } from "../../generated/sessions.ts";
import { randomFrom } from "../random.ts";

/** The array to sort, and its form. All the algorithms share one, so that they can be compared. */
export class SortInput {
  readonly form: FormsVBT = new FormsVBT(sortingForm, { file: "sorting.fv", raw: true });
  #seed = 1;

  constructor(changed: () => void) {
    this.form.attach("order", changed);
    this.form.attach("size", changed);
    this.form.attach("shuffle", () => {
      this.#seed++;
      changed();
    });
  }

  /** Numbers from 1 to the size. */
  values(): number[] {
    const [size, order] = [this.form.getInteger("size"), this.form.getChoice("order")];
    const random = randomFrom(this.#seed);
    const rising = Array.from({ length: size }, (_, i) => i + 1);
    if (order === "reversed") return rising.reverse();
    if (order === "fewValues") {
      return rising.map(() => Math.ceil((size * (1 + Math.floor(4 * random()))) / 4));
    }
    // An element's place is decided by a key: any at all, or one near its value.
    const keyOf = (value: number): number =>
      order === "nearlySorted" ? value + 3 * random() : random();
    const keys = rising.map(keyOf);
    return rising.sort((a, b) => keys[a - 1]! - keys[b - 1]!);
  }

  snapshot(): unknown {
    return { form: this.form.snapshot(), seed: this.#seed };
  }

  restore(state: unknown): void {
    const { form, seed } = Object(state) as Record<string, unknown>;
    if (typeof form !== "string" || typeof seed !== "number") {
      throw new Error("It needs a form and a seed.");
    }
    this.form.restore(form);
    this.#seed = seed;
  }
}
