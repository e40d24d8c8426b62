import type { FormsVBT } from "@m3ts/formsvbt";
import { BooleanVBT, ChoiceGroup, ChoiceVBT, FlexVBT, ReactivityVBT } from "@m3ts/lego";

/** A row of a list of choices. */
export interface Item {
  readonly name: string;
  readonly label: string;
  readonly on: boolean;
  readonly disabled?: boolean;
}

/** Keeps a box of a form filled with radio buttons or check boxes. */
export class ChoiceList {
  readonly #form: FormsVBT;
  readonly #box: string;
  readonly #exclusive: boolean;
  readonly #onChoose: (name: string, on: boolean) => void;
  #rows: readonly { item: Item; button: BooleanVBT; gate: ReactivityVBT }[] = [];

  constructor(
    form: FormsVBT,
    box: string,
    kind: "Radio" | "Check",
    onChoose: (name: string, on: boolean) => void,
  ) {
    this.#form = form;
    this.#box = box;
    this.#exclusive = kind === "Radio";
    this.#onChoose = onChoose;
  }

  /** Shows `items`. The buttons are kept, with the focus, for as long as the names are the same. */
  show(items: readonly Item[]): void {
    const same = ({ name, label }: Item, i: number): boolean =>
      name === this.#rows[i]!.item.name && label === this.#rows[i]!.item.label;
    if (items.length !== this.#rows.length || !items.every(same)) this.#rebuild(items);
    for (const [i, { button, gate }] of this.#rows.entries()) {
      const { on, disabled } = items[i]!;
      if (button.get() !== on) button.put(on);
      gate.set(disabled ? "Dormant" : "Active");
    }
  }

  #rebuild(items: readonly Item[]): void {
    this.#form.deleteFrom(this.#box, 0, this.#rows.length);
    const group = new ChoiceGroup();
    this.#rows = items.map((item) => {
      const choose = (on: boolean): void => this.#onChoose(item.name, on);
      const button = this.#exclusive
        ? new ChoiceVBT(item.label, group, choose)
        : new BooleanVBT(item.label, choose);
      const gate = new ReactivityVBT(button);
      this.#form.insertVBT(this.#box, FlexVBT.fromAxis(gate, "Ver", { stretch: 0 }));
      return { item, button, gate };
    });
  }
}
