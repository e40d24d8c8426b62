// What keys do. A motion says where the caret would go; moving, selecting and erasing all use one.
import { Rect } from "@m3ts/geometry";
import { TextUnit, type VTDef } from "@m3ts/vtext";
import type { Editor } from "./Editor.ts";

type Direction = -1 | 1;

export interface Motion {
  readonly by: "Char" | "Word" | "LineEnd" | "ParagraphEnd" | "Line" | "Page" | "TextEnd";
  readonly direction: Direction;
}

export type Command =
  | { readonly name: "Move" | "Select" | "Erase" | "Kill"; readonly motion: Motion }
  | { readonly name: "SelectAll" | "Undo" | "Redo" | "Yank" };

export function perform(editor: Editor, command: Command): void {
  switch (command.name) {
    case "Move":
    case "Select":
      return move(editor, command.motion, command.name === "Select");
    case "SelectAll":
      return editor.select(0, { index: editor.mtext.length });
    case "Erase":
      return void erase(editor, command.motion);
    case "Kill":
      return void (editor.killed = erase(editor, command.motion));
    case "Yank":
      return editor.put(editor.killed);
    case "Undo":
      return editor.undo();
    case "Redo":
      return editor.redo();
  }
}

/** Whether `command` may change the text. */
export function edits({ name }: Command): boolean {
  return name !== "Move" && name !== "Select" && name !== "SelectAll";
}

/** Whether `motion` goes to another line, keeping its distance from the edge. */
export function isVertical({ by }: Motion): boolean {
  return by === "Line" || by === "Page";
}

/** Moves the caret, taking the end of the selection with it if `extend`. */
function move(editor: Editor, motion: Motion, extend: boolean): void {
  const { view, place, selection } = editor;
  const { by, direction } = motion;
  if (by === "Char" && !extend && selection.l < selection.r) {
    const index = direction < 0 ? selection.l : selection.r;
    return editor.select(index, { index });
  }
  if (isVertical(motion)) editor.goal ??= view.offsetOf(view.lineAt(place), place.index);
  const { goal } = editor;
  const target = targetOf(editor, motion);
  if (by === "Page") view.scrollBy({ h: 0, v: direction * page(editor) * view.lineSpacing });
  editor.select(extend ? editor.ends.anchor : target.index, target);
  if (isVertical(motion)) editor.goal = goal;
}

/** Erases the selection, or else as far as `motion` goes, and at least one grapheme. Returns what was erased. */
function erase(editor: Editor, motion: Motion): string {
  const { mtext, selection } = editor;
  let { l, r } = selection;
  if (l === r) {
    let { index } = targetOf(editor, motion);
    if (index === l) index = TextUnit.stepChar(mtext, l, motion.direction);
    [l, r] = [Math.min(l, index), Math.max(r, index)];
  }
  const erased = mtext.getText(l, r);
  editor.put("", selection.l === selection.r, { l, r });
  return erased;
}

/** Begins a paragraph with the indentation of the last. If that has nothing else, it is left empty. */
export function newlineAndIndent(editor: Editor): void {
  const { mtext, selection } = editor;
  const start = mtext.paragraphStart(mtext.paragraphAt(selection.l));
  const end = Math.min(selection.l, indentEnd(editor, start));
  const l = end === selection.l ? start : selection.l;
  editor.put(editor.newline + mtext.getText(start, end), true, { l, r: selection.r });
}

/** Indents the selected paragraphs by `unit` (1), or unindents them (-1). Within one, it just types `unit`. */
export function indent(editor: Editor, unit: string, direction: Direction): void {
  const { mtext, selection } = editor;
  const withinOne = mtext.paragraphAt(selection.l) === mtext.paragraphAt(selection.r);
  if (direction > 0 && withinOne) return editor.put(unit, true);
  const begin = mtext.paragraphStart(mtext.paragraphAt(selection.l));
  const end = mtext.paragraphEnd(mtext.paragraphAt(Math.max(selection.l, selection.r - 1)));
  const indentation = new RegExp(`^(\t| {1,${unit === "\t" ? 8 : unit.length}})`);
  const shift = (text: string): string =>
    direction < 0 ? text.replace(indentation, "") : /^\r?$/.test(text) ? text : unit + text;
  const old = mtext.getText(begin, end);
  const shifted = old.split("\n").map(shift).join("\n");
  if (shifted === old) return;
  editor.replace(begin, end, shifted);
  const index = Math.max(begin, selection.r + shifted.length - old.length);
  editor.select(selection.l < selection.r ? begin : index, { index });
}

function targetOf(editor: Editor, { by, direction }: Motion): VTDef.Place {
  const { mtext, view, place } = editor;
  const textEnd = { index: direction < 0 ? 0 : mtext.length };
  switch (by) {
    case "Char":
      return { index: TextUnit.stepChar(mtext, place.index, direction) };
    case "Word":
      return editor.isSecret
        ? textEnd
        : { index: TextUnit.stepWord(mtext, place.index, direction) };
    case "LineEnd": {
      if (!view.wrap) return targetOf(editor, { by: "ParagraphEnd", direction });
      const line = view.lineAt(place);
      return direction < 0 ? { index: line.from } : view.placeIn(line, Infinity);
    }
    case "ParagraphEnd": {
      const n = mtext.paragraphAt(place.index);
      return { index: direction < 0 ? mtext.paragraphStart(n) : mtext.paragraphEnd(n) };
    }
    case "Line":
    case "Page": {
      const line = view.lineAt(place, direction * (by === "Page" ? page(editor) : 1));
      return line.from === view.lineAt(place).from ? textEnd : view.placeIn(line, editor.goal ?? 0);
    }
    case "TextEnd":
      return textEnd;
  }
}

/** The lines in a page: all but one of those in view. */
function page({ view }: Editor): number {
  return Math.max(1, Math.floor(Rect.verSize(view.rect) / view.lineSpacing) - 1);
}

function indentEnd({ mtext }: Editor, start: number): number {
  return /[ \t]/.test(mtext.getChar(start)) ? TextUnit.extent(mtext, start, "Word").r : start;
}
