/** Operators of other languages, and what Modula-3 has for each. */
const counterparts = Object.entries({
  "==": '"="',
  "!=": '"#"',
  "<>": '"#"',
  "!": "NOT",
  "&&": "AND",
  "||": "OR",
  "%": "MOD",
  "+=": "INC(v, n)",
  "-=": "DEC(v, n)",
  "++": "INC(v)",
  "--": "DEC(v)",
  "->": '"."',
  "//": "(* ... *)",
  "/*": "(* ... *)",
});

/** An addition to the message of an error at `offset`, if another language's operator touches it. */
export function habitAt(text: string, offset: number): string {
  const found = counterparts.find(([operator]) =>
    text.slice(Math.max(0, offset - operator.length), offset + operator.length).includes(operator),
  );
  return found === undefined ? "" : `; for "${found[0]}", Modula-3 has ${found[1]}`;
}
