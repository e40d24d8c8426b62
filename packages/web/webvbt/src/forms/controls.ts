import type { Axis } from "@m3ts/geometry";
import {
  BooleanVBT,
  ChoiceVBT,
  MarginFeedbackVBT,
  SwitchVBT,
  TextEditVBT,
  TypeinVBT,
} from "@m3ts/lego";
import { ButtonVBT, TextVBT } from "@m3ts/split";
import { Filter, type Font, SizeRange, type VBT } from "@m3ts/trestle";
import { type Element, integer, keyword, textOf, wordsOf } from "../HTML/tree.ts";
import type { Control, Form } from "./Form.ts";
import { dropDown, listBox, optionsOf } from "./select.ts";

/** How a control is lettered, and its name for assistive technology. */
export interface Lettering {
  readonly font: Font.T;
  readonly label: string | undefined;
}

/** A drop-down with more options than this would not fit on a screen, so it becomes a list. */
const longestMenu = 16;

/** The `type` of an input or button, or else the tag. */
export function typeOf(element: Element): string {
  const type = keyword(element, "type");
  if (element.tag === "button") return type === "reset" || type === "button" ? type : "submit";
  return element.tag === "input" ? type : element.tag;
}

/** The control that `element` describes. It takes its first value when it is `reset`. */
export function controlFor(element: Element, form: Form, lettering: Lettering): Control {
  const { attributes } = element;
  const value = attributes.get("value");
  const button = (name: string, action: () => void): VBT => {
    const words = element.tag === "button" ? wordsOf(element) || lettering.label : value;
    return new ButtonVBT(new TextVBT(words ?? name, { font: lettering.font }), action);
  };
  const type = typeOf(element);
  switch (type) {
    case "hidden":
      return { values: () => [value ?? ""] };
    case "image":
    case "button":
      return {};
    case "submit":
      return { vbt: button("Submit", () => form.press()), values: () => [value ?? ""] };
    case "reset":
      return { vbt: button("Reset", () => form.reset()) };
    case "file":
      return { vbt: button("Choose a file", () => {}) };
    case "checkbox":
    case "radio": {
      const face = new SwitchVBT(new BareMark(undefined, type === "radio" ? "Bullet" : "Box"));
      face.describe = () => ({ role: "button", name: lettering.label ?? value });
      const vbt =
        type === "radio"
          ? new ChoiceVBT(face, form.group(attributes.get("name") ?? ""))
          : new BooleanVBT(face);
      return {
        vbt,
        values: () => (vbt.get() ? [value ?? "on"] : []),
        reset: () => vbt.put(attributes.has("checked")),
      };
    }
    case "select":
      return select(element, lettering);
    default:
      return field(element, form, lettering);
  }
}

/** A `<textarea>`, or any `<input>` that is typed in. */
function field(element: Element, form: Form, { font, label }: Lettering): Control {
  const { attributes } = element;
  const options = {
    font,
    label,
    placeholder: attributes.get("placeholder"),
    readOnly: attributes.has("readonly"),
  };
  if (element.tag === "textarea") {
    const editor = new TextEditVBT({ ...options, indent: "" });
    const size = {
      Hor: (integer(element, "cols", 500) || 30) + 3,
      Ver: integer(element, "rows", 500) || 3,
    };
    return {
      vbt: new Sized(editor, font, size),
      values: () => [editor.tp.getText()],
      reset: () => editor.tp.setText(textOf(element)),
    };
  }
  const vbt = new TypeinVBT({
    ...options,
    columns: integer(element, "size", 500) || 20,
    secret: typeOf(element) === "password",
    action: () => form.enter(),
  });
  return {
    vbt,
    values: () => [vbt.getText()],
    reset: () => vbt.setText(attributes.get("value") ?? ""),
  };
}

function select(element: Element, { font, label }: Lettering): Control {
  const options = optionsOf(element);
  const multiple = element.attributes.has("multiple");
  const size = integer(element, "size", 100) ?? 0;
  if (!multiple && size <= 1 && options.length <= longestMenu)
    return dropDown(options, font, label);
  const control = listBox(options, { multiple, required: !multiple && size <= 1 }, font, label);
  const longest = options.reduce((most, { text }) => Math.max(most, text.length), 8);
  const rows = size > 1 ? size : Math.min(4, options.length);
  return {
    ...control,
    vbt: new Sized(control.vbt, font, { Hor: longest + 3, Ver: rows * 1.5 - 0.5 }),
  };
}

/** A check box or radio button whose label is the text that follows it in the line. */
class BareMark extends MarginFeedbackVBT {
  override shape(axis: Axis.T): SizeRange.T {
    return SizeRange.fixed(this.dip(axis === "Hor" ? 24 : 22, axis));
  }
}

/** Makes its child so many digits wide and lines tall, with a little over for its frame. */
class Sized extends Filter {
  readonly #font: Font.T;
  readonly #size: Record<Axis.T, number>;

  constructor(child: VBT, font: Font.T, size: Record<Axis.T, number>) {
    super(child);
    this.#font = font;
    this.#size = size;
  }

  override shape(axis: Axis.T): SizeRange.T {
    const font = this.scrnFont(this.#font);
    const unit = (axis === "Hor" ? font?.advance("0") : font?.height) ?? 0;
    return SizeRange.fixed(unit * Math.max(1, this.#size[axis]) + this.dip(12, axis));
  }
}
