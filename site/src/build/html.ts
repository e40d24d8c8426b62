/** `text` as HTML that shows it, in content or in a quoted attribute. */
export function escapeHTML(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `text` as HTML, with what is between backquotes set as code. */
export function prose(text: string): string {
  return escapeHTML(text).replace(/`([^`]+)`/g, "<code>$1</code>");
}

/** What one document of the site has of its own. */
export interface Document {
  readonly title: string;
  /** The way from its folder to the site's root. */
  readonly root: string;
  /** HTML for below the masthead. */
  readonly body: string;
  /** A module in `assets`. */
  readonly script?: string;
}

/** A whole document, with the site's style and masthead. */
export function documentHTML({ title, root, body, script }: Document): string {
  const scripts = ["themeSwitch", ...(script === undefined ? [] : [script])];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHTML(title)} · m3ts</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}assets/site.css">
${scripts.map((name) => `<script type="module" src="${root}assets/${escapeHTML(name)}.js"></script>`).join("\n")}
</head>
<body>
<header class="masthead">
<a class="brand" href="${root}">m3ts</a>
<a href="${root}gallery/">Gallery</a>
<button type="button" id="theme-switch">Theme</button>
</header>
${body}
</body>
</html>
`;
}
