import { firstSentence, parseMarkup, plainText, toMarkdown } from "@m3ts/syntax/doc";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";

/** A compact rendering that shows every distinction of the model. */
function show(node) {
  if (Array.isArray(node)) return node.map(show).join("");
  switch (node.kind) {
    case "text":
      return node.text;
    case "break":
      return "⏎";
    case "list": {
      const item = ({ term, content }) => `•${term ? `${show(term)}=` : ""}${show(content)}`;
      return `${node.ordered ? "ordered" : "list"}‹${node.items.map(item).join("")}›`;
    }
    case "table": {
      const rows = (all) => all.map((row) => row.map(show).join("|")).join(";");
      return `table‹${rows(node.head)}=${rows(node.body)}›`;
    }
    case "paragraph":
      return `¶${show(node.content)}`;
    default:
      return `${node.kind}${node.level ?? ""}‹${node.text ?? show(node.content)}›`;
  }
}

const read = (text) => show(parseMarkup(text).blocks);
const tex = String.raw;

describe("inside a paragraph", () => {
  test.each([
    ['Put "x" in\n   "a[i +\n   1]".', "Put code‹x› in code‹a[i + 1]›."],
    ['"[1~..~n]" and "/~me"', "code‹[1 .. n]› and code‹/~me›"],
    ['It is "" or 12" long', 'It is code‹""› or 12" long'],
    [`The quote '"' and 'a' end it`, `The quote code‹'"'› and code‹'a'› end it`],
    ["a ``full'' bag---and pp. 3--5, --flag", "a “full” bag—and pp. 3–5, --flag"],
    [`"v"'s size isn't the cells' size`, "code‹v›’s size isn’t the cells’ size"],
    ["`name' and `other`", "code‹name› and code‹other›"],
    [
      tex`{\em one {\bf two}} {\tt a\_b} \emph{c} \it{d}`,
      "emphasis‹one strong‹two›› code‹a_b› emphasis‹c› emphasis‹d›",
    ],
    [tex`{\tt \char'42x\char'42} \verb|a"b|`, 'code‹"x"› code‹a"b›'],
    [tex`\type{Pen}{T} in Fig.~2 \cite[p. 4]{Ink}`, "code‹Pen.T› in Fig.\u00a02 [Ink, p. 4]"],
    [tex`\medskip\noindent Next\label{x}, 5\% \& more\dots`, "Next, 5% & more…"],
    [
      tex`$x_i^{n+1} \leq \epsilon$`,
      "emphasis‹x›subscript‹emphasis‹i››superscript‹emphasis‹n› + 1› ≤ ε",
    ],
    [tex`$\frac{1}{2 \pi}$`, "1/(2 π)"],
    [tex`$\vcenter{\hbox{from $C$ to gray\strut}}$ now`, "from emphasis‹C› to gray now"],
    ["See https://example.org/a?b=c.", "See url‹https://example.org/a?b=c›."],
  ])("%s", (text, expected) => expect(read(text)).toBe(`¶${expected}`));

  test.each([
    "the set {a, b} and a lone {",
    tex`C:\temp\log or \n or \unknown{x}`,
    "costs $5 or $6, in $HOME or $PATH",
    "$Revision: 1.2 $",
    "<b>bold</b> &amp; javascript:alert(1)",
    "x ~= y --> z",
  ])("what is no markup stays: %s", (text) => expect(read(text)).toBe(`¶${text}`));

  test("index entries are collected, and leave no trace", () => {
    const { blocks, indexTerms } = parseMarkup(tex`Ink.\index{pen!ink} \index{nib@{\tt Nib}} Dry.`);
    expect([show(blocks), indexTerms]).toEqual(["¶Ink. Dry.", ["pen, ink", "Nib"]]);
  });
});

describe("blocks", () => {
  test.each([
    ["paragraphs", "One\ntwo.\n\nThree.", "¶One two.¶Three."],
    [
      "a display, with prose in backquotes",
      '   So\n|  IF a THEN\n|    `stop "b"`\n|  END\n   holds.',
      "¶Sodisplay‹code‹IF a THEN\n  ›emphasis‹stop code‹b››code‹\nEND››¶holds.",
    ],
    ["TeX in a display is text", tex`| \item x`, tex`display‹code‹\item x››`],
    [
      "headings",
      tex`\subsection{The "T"} A. \subsubsection*{More} \paragraph{Note.} B.`,
      "heading1‹The code‹T››¶A.heading2‹More›¶strong‹Note.› B.",
    ],
    [
      "nested lists",
      tex`\begin{itemize} \item a \begin{enumerate} \item b \item c \end{enumerate} \item d \end{itemize} e`,
      "list‹•¶aordered‹•¶b•¶c›•¶d›¶e",
    ],
    ["descriptions", tex`\begin{description}\item[Up] north\end{description}`, "list‹•Up=¶north›"],
    ["an unclosed list", tex`\begin{itemize}\item a`, "list‹•¶a›"],
    ["loose items", "\\bulletitem a\n\n\\bulletitem b\n\nc", "list‹•¶a•¶b›¶c"],
    ["quotes", tex`\begin{quote}a\end{quote}`, "quote‹¶a›"],
    ["verbatim", '\\begin{verbatim}\n  "a"\n   \\item\n\\end{verbatim}', 'verbatim‹"a"\n \\item›'],
    ["tabular", tex`\begin{tabular}{l|l} A & B \\ \hline 1 & \& \end{tabular}`, "table‹A|B=1|&›"],
    [
      "tabbing",
      tex`\begin{tabbing} long \= x \kill a \> b \\ c \> d\end{tabbing}`,
      "table‹=a|b;c|d›",
    ],
    [
      "dashed lists",
      "Either:\n- one\n  more\n- two\n\n1. x\n2. y",
      "¶Either:list‹•¶one more•¶two›ordered‹•¶x•¶y›",
    ],
    ["a dash in a sentence", "It is large\n- or so they say.", "¶It is large - or so they say."],
    [
      "an indented example",
      "Run it so:\n\n    go <file>\n      -v\n\nDone.",
      "¶Run it so:verbatim‹go <file>\n  -v›¶Done.",
    ],
    ["columns", "a    first\nbb   second", "verbatim‹a    first\nbb   second›"],
    [
      "a statement without its bar",
      "IF a THEN b END;\nThen it goes on with the rest.",
      "display‹code‹IF a THEN b END;››¶Then it goes on with the rest.",
    ],
    ["program text", "PROCEDURE Old(x: T);", "display‹code‹PROCEDURE Old(x: T);››"],
    ["short lines that end a thought", "Opens it.\nCloses it.", "¶Opens it.⏎Closes it."],
    [
      "Javadoc",
      "Make one.\n@param n  Its size.\n@return It.",
      "¶Make one.list‹•code‹n›=¶Its size.•return=¶It.›",
    ],
  ])("%s", (_, text, expected) => expect(read(text)).toBe(expected));
});

test.each([
  ['Return "a.b", e.g. J. Doe. Then stop.', "Return a.b, e.g. J. Doe."],
  ["No full stop", "No full stop"],
  ["| code\n\nWhy? Because.", "Why?"],
])("the first sentence of %j", (text, expected) => {
  expect(plainText(firstSentence(parseMarkup(text).blocks))).toBe(expected);
});

const pieces = [
  ...tex`" ' ${"`"} ${"``"} $ { } \ \\ | ~ - -- & _ ^ * # ! [ ] ( ) < > = : 1. <img/src=x> [a](b) &lt; word`.split(
    " ",
  ),
  ...tex`{\em {\tt \item \begin{itemize} \end{itemize} \begin{tabular} \end{tabular} \begin{quote}`.split(
    " ",
  ),
  ...tex`\section{ \index{ \frac \bulletitem \verb \char10 \hline http://x`.split(" "),
  ..." , ,\n,\n\n,\n|,\n    ,\r".split(","),
];
const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((all) => all.join(""));

describe("as Markdown", () => {
  const markdown = new MarkdownIt({ html: true });

  test("an independent reader sees the same structure", () => {
    const text =
      'A "x*y" is {\\em very} *big*.\n| a < b\n\\begin{enumerate}\\item one\\end{enumerate}';
    expect(markdown.render(toMarkdown(parseMarkup(text).blocks)).replaceAll("\n", "")).toBe(
      "<p>A <code>x*y</code> is <em>very</em> *big*.</p>" +
        '<pre><code class="language-modula3">a &lt; b</code></pre><ol><li>one</li></ol>',
    );
  });

  test("no comment becomes HTML, an image or a link of its own making", () => {
    fc.assert(
      fc.property(soup, (text) => {
        const tokens = markdown.parse(toMarkdown(parseMarkup(text).blocks), {});
        for (const token of tokens.flatMap((each) => [each, ...(each.children ?? [])])) {
          expect(token.type).not.toMatch(/html|image/);
          if (token.type === "link_open") expect(token.markup).toBe("autolink");
        }
      }),
      { numRuns: 2000 },
    );
  });
});

test("no word is lost, whatever surrounds it", () => {
  // Index entries and an environment's arguments are the only text that is meant to go.
  const visible = soup.filter((text) => !/\\index|\\begin\{tabular\}/.test(text));
  fc.assert(
    fc.property(visible, visible, (before, after) => {
      expect(read(`${before} needle ${after}`)).toContain("needle");
    }),
    { numRuns: 1000 },
  );
});

test.each([
  tex`{\em `,
  tex`\begin{quote}`,
  "- ",
  '"',
  "$a^",
  tex`\emph{`,
  "` ",
  tex`\bulletitem `,
  "$\\frac{",
])("20,000 of %j neither overflow the stack nor hang", (piece) => {
  const { blocks } = parseMarkup(`${piece.repeat(20_000)} end${"}".repeat(20_000)}`);
  expect(toMarkdown(blocks)).toContain("end");
});
