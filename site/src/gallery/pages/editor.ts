/**
 * A `TextEditVBT` has selection, the clipboard, input methods and undo. Search matches are
 * intervals on its `VText`. Load ten megabytes, and typing is as quick as before.
 * @title Editor
 * @group Text
 * @height 440
 */
import { TextEditVBT, TypeinVBT } from "@m3ts/lego";
import { ButtonVBT } from "@m3ts/split";
import { Font, type VBT } from "@m3ts/trestle";
import { column, row } from "../parts.ts";

const program = `MODULE Sieve EXPORTS Main;
IMPORT IO, Fmt;

(* Prints the primes below 100. This comment is long enough to be turned. *)
VAR seen := ARRAY [2..99] OF BOOLEAN {FALSE, ..};
BEGIN
  FOR i := 2 TO 99 DO
    IF NOT seen[i] THEN
      IO.Put(Fmt.Int(i) & "\\n");
      FOR j := i * i TO 99 BY i DO
        seen[j] := TRUE
      END
    END
  END
END Sieve.
`;

export default function editor(): VBT {
  const font = Font.from({ family: "mono" });
  const edit = new TextEditVBT({
    text: program,
    font,
    indent: "  ",
    label: "Program",
  });
  const { tp } = edit;

  const match = tp.vtext.createInterval(0, 0, { style: "Inverse" });
  const find = (word: string, from: number): void => {
    const text = tp.getText();
    const next = text.indexOf(word, from);
    const at = next >= 0 ? next : text.indexOf(word);
    if (at < 0) return match.move(0, 0);
    match.move(at, at + word.length);
    tp.normalize(at);
  };
  const search: TypeinVBT = new TypeinVBT({
    placeholder: "Find",
    columns: 12,
    onChange: () => find(search.getText(), match.left),
    action: (word) => find(word, match.right),
  });

  const copies = Math.ceil(10e6 / program.length);
  return column(
    row(
      search,
      new ButtonVBT("Undo", () => tp.undo()),
      new ButtonVBT("Redo", () => tp.redo()),
      new ButtonVBT("Wrap", () => void (tp.wrap = !tp.wrap)),
      new ButtonVBT("10 MB", () => tp.setText(program.repeat(copies))),
    ),
    edit,
  );
}
