import { readExamples } from "./examples.ts";
import { type Files, page } from "./html.ts";

/** The playground's page, which `playground/main.ts` brings to life. */
export function playgroundFiles(): Files {
  const examples = JSON.stringify(readExamples()).replaceAll("<", "\\u003c");
  const body = `<main class="playground">
<div class="toolbar">
<button type="button" class="button primary" id="run" title="Run (Ctrl-Enter)">Run</button>
<button type="button" class="button" id="stop" disabled>Stop</button>
<select class="button" id="open" aria-label="Open an example or a draft"></select>
<button type="button" class="button" id="share">Share</button>
<a href="../manual/playground.html">Keys and limits</a>
</div>
<p class="notice" id="notice" role="status" hidden></p>
<noscript><p class="notice">The playground needs JavaScript.</p></noscript>
<section class="code" aria-label="Program">
<div class="strip"><div id="files" role="group" aria-label="Files"></div><button type="button" id="edit-file" aria-label="Rename or delete this file" title="Rename or delete this file">···</button><button type="button" id="new-file" aria-label="New file" title="New file">+</button></div>
<div id="editor"></div>
</section>
<section class="results" aria-label="Results">
<div class="strip"><div id="views" role="group" aria-label="Views"><button type="button" aria-controls="output">Output</button><button type="button" aria-controls="problems">Problems</button><button type="button" aria-controls="javascript">JavaScript</button></div><span id="status" role="status"></span></div>
<pre id="output" tabindex="0" aria-label="Output"></pre>
<ul id="problems" aria-label="Problems" hidden></ul>
<div id="javascript" hidden></div>
<div class="inputs">
<label for="args">Arguments</label><input id="args" autocomplete="off" autocapitalize="off" spellcheck="false">
<label for="stdin">Input</label><textarea id="stdin" rows="3" wrap="off" autocapitalize="off" spellcheck="false"></textarea>
</div>
</section>
</main>
<dialog id="dialog" aria-labelledby="question"><form>
<label id="question" for="answer"></label>
<input id="answer" autocomplete="off" autocapitalize="off" spellcheck="false" aria-describedby="objection">
<p id="objection" role="alert"></p>
<div><button type="button" class="button" id="other"></button><button type="button" class="button" id="cancel">Cancel</button><button class="button primary" id="accept"></button></div>
</form></dialog>
<script type="application/json" id="examples">${examples}</script>`;
  const path = "playground/index.html";
  return new Map([
    page({ path, title: "Playground", body, style: "playground-style", script: "playground" }),
  ]);
}
