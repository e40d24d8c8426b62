import { PaintOp } from "@m3ts/trestle";
import {
  type Interval,
  mapIndex,
  type MText,
  type TextUnit,
  type View,
  type VText,
  type VTDef,
} from "@m3ts/vtext";
import { type Ends, History } from "./History.ts";

/** What editing adds to a VText: a selection, an input method's draft, and undo. */
export class Editor {
  readonly mtext: MText;
  readonly view: View;
  readonly history: History = new History();
  /** Shows the selection. */
  readonly highlight: Interval;
  /** Counts the edits, so that a caller can tell whether there were any. */
  version = 0;
  /** How far into a line the caret tries to stay, through a run of vertical moves. */
  goal: number | undefined;
  /** What the last kill removed. */
  killed = "";
  /** How much of the text, from its start, the user cannot change. */
  frozen = 0;
  readonly #vtext: VText;
  /** The draft is in the text, but not in the history: it is taken out before anything else is done. */
  readonly #draft: Interval;
  #anchor = 0;
  #editing = false;

  constructor(vtext: VText) {
    this.#vtext = vtext;
    this.mtext = vtext.mtext;
    this.view = vtext.view;
    this.highlight = vtext.createInterval(0, 0);
    this.#draft = vtext.createInterval(0, 0, { style: "ThinUnderline", tint: PaintOp.fg });
    this.mtext.onChange((change) => {
      this.version++;
      this.frozen = mapIndex(this.frozen, change, "Left");
      this.#anchor = mapIndex(this.#anchor, change, "Right");
      this.#showSelection();
      // What an edit from outside removed is not known, so the steps before it cannot be undone.
      if (!this.#editing) this.history.clear();
    });
  }

  get place(): VTDef.Place {
    return this.#vtext.caret.place;
  }

  get ends(): Ends {
    return { anchor: this.#anchor, head: this.place.index };
  }

  get selection(): TextUnit.Extent {
    const { anchor, head } = this.ends;
    return { l: Math.min(anchor, head), r: Math.max(anchor, head) };
  }

  /** Whether the text is masked. It then counts as one word, so as not to show where its blanks are. */
  get isSecret(): boolean {
    return this.#vtext.options.mask !== undefined;
  }

  /** The line end that the text already uses. */
  get newline(): string {
    const { mtext } = this;
    return mtext.paragraphStart(1) - mtext.paragraphEnd(0) === 2 ? "\r\n" : "\n";
  }

  /** Selects from `anchor` to `head`, where the caret goes. */
  select(anchor: number, head: VTDef.Place): void {
    this.history.seal();
    this.#moveTo(anchor, head);
  }

  /** Replaces the characters from `begin` up to `end` as a step that can be undone. */
  replace(begin: number, end: number, inserted: string, isKeystroke = false): void {
    const { mtext } = this;
    const { left, right } = this.#draft;
    const dropped = { begin: left, oldEnd: right, newEnd: left };
    const from = mapIndex(mtext.clip(begin), dropped, "Left");
    const to = mapIndex(mtext.clip(end), dropped, "Left");
    this.#dropDraft();
    const step = { begin: from, removed: mtext.getText(from, to), inserted, before: this.ends };
    this.#edit(from, to, inserted);
    if (step.removed !== "" || inserted !== "") this.history.record(step, isKeystroke);
  }

  /** Puts `text` in place of `extent`, by default the selection, and the caret after it. */
  put(text: string, isKeystroke = false, extent?: TextUnit.Extent): void {
    if (extent === undefined) this.#dropDraft();
    const { l, r } = this.#thawed(extent ?? this.selection, text);
    this.replace(l, r, text, isKeystroke);
    this.#moveCaret(l + text.length);
  }

  /** Shows `draft` in place of the last one, or of the selection. An empty one ends the composition. */
  compose(draft: string): void {
    this.#dropDraft();
    if (draft === "") return;
    const { l, r } = this.#thawed(this.selection, draft);
    if (l < r) this.put("", true);
    this.#edit(l, l, draft);
    this.#draft.move(l, l + draft.length);
    this.#moveCaret(l + draft.length);
  }

  /** Takes the draft out of the text, and returns it. */
  takeDraft(): string {
    const draft = this.mtext.getText(this.#draft.left, this.#draft.right);
    this.#dropDraft();
    return draft;
  }

  undo(): void {
    this.#dropDraft();
    const step = this.history.undo();
    if (step === undefined) return;
    this.#edit(step.begin, step.begin + step.inserted.length, step.removed);
    this.#moveTo(step.before.anchor, { index: step.before.head });
  }

  redo(): void {
    this.#dropDraft();
    const step = this.history.redo();
    if (step === undefined) return;
    this.#edit(step.begin, step.begin + step.removed.length, step.inserted);
    this.#moveCaret(step.begin + step.inserted.length);
  }

  /** What `text` replaces in place of `extent`: erasing spares what is frozen, and typing there goes to the end. */
  #thawed(extent: TextUnit.Extent, text: string): TextUnit.Extent {
    const { frozen, mtext } = this;
    if (extent.l >= frozen) return extent;
    if (text === "") return { l: frozen, r: Math.max(frozen, extent.r) };
    return { l: mtext.length, r: mtext.length };
  }

  #dropDraft(): void {
    const { left, right } = this.#draft;
    if (left < right) this.#edit(left, right, "");
  }

  #edit(begin: number, end: number, text: string): void {
    this.#editing = true;
    try {
      this.mtext.replace(begin, end, text);
    } finally {
      this.#editing = false;
    }
  }

  #moveCaret(index: number): void {
    this.#moveTo(index, { index });
  }

  #moveTo(anchor: number, head: VTDef.Place): void {
    const clipped = this.mtext.clip(anchor);
    this.#vtext.caret.place = head;
    this.#anchor = clipped;
    this.goal = undefined;
    this.#showSelection();
  }

  #showSelection(): void {
    const { l, r } = this.selection;
    this.highlight.move(l, r);
  }
}
