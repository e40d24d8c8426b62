import { byId, messageOf } from "./dom.ts";

/** A request for one line of text. */
export interface Question {
  readonly label: string;
  readonly value: string;
  /** What the main button says. */
  readonly verb: string;
  /** Acts on the answer. If it throws, the dialog stays open and shows why. */
  accept(answer: string): void | Promise<void>;
  /** Another way out than to answer or to cancel. */
  readonly other?: { readonly verb: string; act(): void } | undefined;
}

/** Puts `question` in the page's dialog. */
export function ask(question: Question): void {
  const dialog = byId<HTMLDialogElement>("dialog");
  const answer = byId<HTMLInputElement>("answer");
  const { other } = question;
  byId("question").textContent = question.label;
  byId("accept").textContent = question.verb;
  byId("objection").textContent = "";
  byId("cancel").onclick = () => dialog.close();
  Object.assign(byId("other"), { hidden: other === undefined, textContent: other?.verb ?? "" });
  byId("other").onclick = () => {
    dialog.close();
    other?.act();
  };
  answer.form!.onsubmit = async (event) => {
    event.preventDefault();
    try {
      await question.accept(answer.value.trim());
      dialog.close();
    } catch (error) {
      byId("objection").textContent = messageOf(error);
    }
  };
  answer.value = question.value;
  dialog.showModal();
  answer.select();
}
