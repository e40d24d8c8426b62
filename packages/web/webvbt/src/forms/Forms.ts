import type { Point } from "@m3ts/geometry";
import { ChoiceGroup, TypeinVBT } from "@m3ts/lego";
import { type Font, tabStops, type VBT } from "@m3ts/trestle";
import { type Element, elementsIn, keyword, type Node, wordsOf } from "../HTML/tree.ts";
import type { Target } from "../text/Hotspot.ts";
import { controlFor, typeOf } from "./controls.ts";
import type { Control, Entry, Form, Submission } from "./Form.ts";

/** What the forms need of their page. */
export interface FormsHost {
  readonly font: Font.T;
  /** The absolute URL that an `action` stands for, if the page may use it. */
  resolveAction(action: string): string | undefined;
  submit(submission: Submission): void;
  query(typein: string): void;
}

/** A `<form>` and what belongs to it. Controls outside any form share one that has no element. */
interface Sheet {
  readonly element: Element | undefined;
  readonly controls: Element[];
  readonly groups: Map<string, ChoiceGroup>;
}

const controlTags = new Set(["input", "button", "select", "textarea"]);

/** The controls of a page, shown or not, with the forms and labels that they belong to. */
export class Forms {
  readonly #host: FormsHost;
  readonly #controls = new Map<Element, Control>();
  readonly #sheets = new Map<Element, Sheet>();
  /** The control of each label. */
  readonly #labelled = new Map<Element, Element>();

  constructor(body: readonly Node[], host: FormsHost) {
    this.#host = host;
    const elements = elementsIn(body);
    const byId = new Map(
      elements.toReversed().map((element) => [element.attributes.get("id"), element]),
    );
    const labels = this.#readLabels(elements, byId);
    const disabled = new Set(
      elements
        .filter((element) => element.tag === "fieldset" && isDisabled(element))
        .flatMap(controlsIn),
    );
    const sheets = new Map<Element | undefined, Sheet>();
    for (const [element, owner] of owners(elements, byId)) {
      // A button outside any form is for a script.
      if (owner === undefined && typeOf(element) === "submit") continue;
      const sheet: Sheet = sheets.get(owner) ?? { element: owner, controls: [], groups: new Map() };
      sheets.set(owner, sheet);
      const label = element.attributes.get("aria-label") ?? labels.get(element);
      const control = controlFor(element, this.#form(sheet, element), { font: host.font, label });
      control.reset?.();
      this.#controls.set(element, control);
      if (isDisabled(element) || disabled.has(element)) {
        if (control.vbt) control.vbt.inert = true;
      } else {
        sheet.controls.push(element);
        this.#sheets.set(element, sheet);
      }
    }
  }

  /** What shows a control. */
  vbtOf(element: Element): VBT | undefined {
    return this.#controls.get(element)?.vbt;
  }

  /** What a click does on a label or on an image button. */
  targetOf(element: Element): Target | undefined {
    const sheet = this.#sheets.get(element);
    if (sheet) return { role: "button", act: (_, at) => this.#submit(sheet, element, at) };
    const control = this.#labelled.get(element);
    const vbt = control && this.vbtOf(control);
    if (vbt === undefined) return undefined;
    const act = (): void => {
      const [stop] = tabStops(vbt);
      stop?.acquire();
      stop?.activate();
    };
    return { role: undefined, act };
  }

  /** The field of an `<isindex>`. */
  index(label: string): VBT {
    const host = this.#host;
    return new TypeinVBT({ font: host.font, label, action: (text) => host.query(text) });
  }

  /** Pairs labels with controls, and returns each control's words. */
  #readLabels(
    elements: readonly Element[],
    byId: ReadonlyMap<string | undefined, Element>,
  ): Map<Element, string> {
    const words = new Map<Element, string>();
    for (const label of elements) {
      if (label.tag !== "label") continue;
      const id = label.attributes.get("for");
      const control = id === undefined ? controlsIn(label)[0] : byId.get(id);
      if (control === undefined) continue;
      this.#labelled.set(label, control);
      words.set(
        control,
        wordsOf({ ...label, content: label.content.filter((node) => node !== control) }),
      );
    }
    return words;
  }

  #form(sheet: Sheet, element: Element): Form {
    return {
      press: () => this.#submit(sheet, element),
      enter: () => this.#submit(sheet, sheet.controls.find(isSubmitter)),
      reset: () => sheet.controls.forEach((control) => this.#controls.get(control)?.reset?.()),
      group(name) {
        const group = sheet.groups.get(name) ?? new ChoiceGroup();
        if (name !== "") sheet.groups.set(name, group);
        return group;
      },
    };
  }

  #submit({ element: form, controls }: Sheet, submitter: Element | undefined, at?: Point.T): void {
    if (form === undefined) return;
    const setting = (name: string): string =>
      submitter?.attributes.get(`form${name}`) ?? form.attributes.get(name) ?? "";
    const action = this.#host.resolveAction(setting("action"));
    if (action === undefined) return;
    const entries = (element: Element): Entry[] => {
      const name = element.attributes.get("name") ?? "";
      if (isSubmitter(element) && element !== submitter) return [];
      if (typeOf(element) === "image") {
        const prefix = name && `${name}.`;
        return [
          [`${prefix}x`, String(at?.h ?? 0)],
          [`${prefix}y`, String(at?.v ?? 0)],
        ];
      }
      const values = name === "" ? [] : (this.#controls.get(element)?.values?.() ?? []);
      return values.map((value) => [name, value.replace(/\r\n?|\n/g, "\r\n")]);
    };
    const enctype = setting("enctype").toLowerCase();
    this.#host.submit({
      method: setting("method").toLowerCase() === "post" ? "POST" : "GET",
      action,
      enctype:
        enctype === "multipart/form-data" || enctype === "text/plain"
          ? enctype
          : "application/x-www-form-urlencoded",
      fields: controls.flatMap(entries),
    });
  }
}

/**
 * Each control with its form. The parser leaves a form empty when its tag stands between the rows
 * of a table, so an empty form takes the controls that follow it.
 */
function* owners(
  elements: readonly Element[],
  byId: ReadonlyMap<string | undefined, Element>,
): Generator<[control: Element, form: Element | undefined]> {
  let form: Element | undefined;
  let inside = new Set<Element>();
  for (const element of elements) {
    if (element.tag === "form") [form, inside] = [element, new Set(controlsIn(element))];
    if (!controlTags.has(element.tag)) continue;
    const id = element.attributes.get("form");
    const around = inside.has(element) || form?.content.length === 0 ? form : undefined;
    const owner = id === undefined ? around : byId.get(id);
    yield [element, owner?.tag === "form" ? owner : undefined];
  }
}

function controlsIn({ content }: Element): Element[] {
  return elementsIn(content).filter(({ tag }) => controlTags.has(tag));
}

function isSubmitter(element: Element): boolean {
  return typeOf(element) === "submit" || typeOf(element) === "image";
}

/** A page cannot be given a file, so a control that asks for one is disabled too. */
function isDisabled(element: Element): boolean {
  return element.attributes.has("disabled") || keyword(element, "type") === "file";
}
