// The playground's page: what it opens, what it saves, and what its buttons do.
import { ask } from "./dialog.ts";
import { byId, messageOf, notify } from "./dom.ts";
import { type Draft, Drafts } from "./Drafts.ts";
import { modula3Editor } from "./editor/setup.ts";
import { fromFragment, toFragment } from "./link.ts";
import { drawFileTabs, editFile, newFile } from "./panes/fileTabs.ts";
import { drawOpenMenu } from "./panes/openMenu.ts";
import { Results } from "./panes/Results.ts";
import type { Example, Program } from "./Program.ts";
import { Project } from "./Project.ts";
import { Services } from "./workers/Services.ts";

const examples = JSON.parse(byId("examples").textContent) as Example[];
const args = byId<HTMLInputElement>("args");
const stdin = byId<HTMLTextAreaElement>("stdin");
const menu = byId<HTMLSelectElement>("open");

const drafts = new Drafts(() => localStorage);
const services = new Services(() => notify("The checker could not be loaded. Reload the page."));
const project = new Project(byId("editor"), services, modula3Editor, {
  edited,
  rearranged: () => drawFileTabs(project),
});
const results = new Results(project, program);

/** Set from an edit until it has been saved. */
let settling: ReturnType<typeof setTimeout> | undefined;

function program(): Program {
  return { files: project.files, args: args.value, stdin: stdin.value };
}

function edited(): void {
  clearTimeout(settling);
  settling = setTimeout(settle, 400);
}

/** Catches up with any edits. The address then stands for the draft, not for what it was made from. */
function settle(): void {
  if (settling === undefined) return;
  clearTimeout(settling);
  settling = undefined;
  const key = drafts.save(program());
  notify(key ? "" : "This browser will not store your draft. Use Share to keep it.");
  if (location.hash === "") history.replaceState(key, "");
  else history.pushState(key, "", location.pathname + location.search);
  drawOpenMenu(menu, examples, drafts.all());
  void results.refresh();
}

/** Shows `opened`. Nothing runs until the visitor says so. */
function open(opened: Program, draft?: Draft): void {
  drafts.resume(draft);
  project.load(opened.files);
  args.value = opened.args;
  stdin.value = opened.stdin;
  drawOpenMenu(menu, examples, drafts.all());
  results.clear();
  void results.refresh();
}

/** Opens what the address names: a shared program, an example, this tab's draft or the latest one. */
async function openAddress(): Promise<void> {
  const { hash } = location;
  const key: unknown = history.state;
  // The address has already changed, so edits are saved without touching it.
  if (settling !== undefined) drafts.save(program());
  clearTimeout(settling);
  settling = undefined;
  notify();
  if (hash !== "") {
    try {
      const name = /^#example=(.*)/.exec(hash)?.[1];
      const example = examples.find((example) => example.name === name);
      if (name !== undefined && !example) throw new Error("There is no such example.");
      open(example?.program ?? (await fromFragment(hash)));
      if (!example) notify("This program came with the link. It runs only when you press Run.");
      return;
    } catch (error) {
      notify(`This link cannot be opened. ${messageOf(error)}`);
    }
  }
  const all = drafts.all();
  const draft = all.find((draft) => draft.key === key) ?? all[0];
  open((draft ?? examples[0]!).program, draft);
}

async function choose(value: string): Promise<void> {
  settle();
  const isExample = examples.some(({ name }) => name === value);
  const fragment = isExample ? `#example=${value}` : "";
  history.pushState(isExample ? null : value, "", location.pathname + location.search + fragment);
  await openAddress();
}

async function share(): Promise<void> {
  settle();
  const link = new URL(await toFragment(program()), location.href).href;
  ask({
    label: "This link holds the whole program, and its input",
    value: link,
    verb: "Copy",
    accept: () =>
      navigator.clipboard?.writeText(link) ??
      Promise.reject(new Error("This page may not use the clipboard: copy the link by hand.")),
  });
}

/** Leaves the program as it now is among the drafts, and goes on in a new one. */
function keepCopy(): void {
  drafts.save(program());
  drafts.resume();
}

function run(): void {
  notify();
  results.run();
  // On a phone, the output is below the editor.
  byId("output").scrollIntoView({ block: "nearest", behavior: "smooth" });
}

byId("run").onclick = run;
byId("stop").onclick = () => results.stop();
byId("share").onclick = () => share().catch((error: unknown) => notify(messageOf(error)));
byId("new-file").onclick = () => newFile(project);
byId("edit-file").onclick = () => editFile(project, keepCopy);
menu.onchange = () => choose(menu.value);
args.oninput = stdin.oninput = edited;
addEventListener("popstate", () => void openAddress());
addEventListener("pagehide", settle);
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  },
  { capture: true },
);

await openAddress();
document.body.dataset.ready = "";
