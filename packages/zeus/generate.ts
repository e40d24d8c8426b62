// Embeds the forms of the control panel and of the ready-made sessions.
import { readFileSync } from "node:fs";
import { embed } from "../../scripts/lib/embed.ts";

const form = (name: string): string =>
  readFileSync(new URL(`forms/${name}.fv`, import.meta.url), "utf8");

embed(new URL("src/generated/panel.ts", import.meta.url), {
  panelForm: form("panel"),
  errorsForm: form("errors"),
});
embed(new URL("src/generated/sessions.ts", import.meta.url), {
  sortingForm: form("sorting"),
  hullForm: form("hull"),
});
