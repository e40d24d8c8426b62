/**
 * A `ZChassisVBT` is a subwindow to drag, resize and close. This one holds a `FileBrowserVBT`, which
 * looks at whatever file system it is given.
 * @title Subwindows and files
 * @group Windows
 * @height 420
 */
import { FileBrowserVBT, type FileEntry, FlexVBT } from "@m3ts/lego";
import { AnchorHelpVBT, ShadowedVBT, SwitchVBT } from "@m3ts/lego";
import { TypeinVBT, ZChassisVBT } from "@m3ts/lego";
import { type VBT, ZSplit } from "@m3ts/trestle";
import { column, note, row } from "../parts.ts";

const folders: Record<string, string> = {
  "/": "docs/ src/ m3makefile README",
  "/docs": "manual.html tutorial.html",
  "/src": "forms/ Main.m3 Stack.i3 Stack.m3",
  "/src/forms": "about.fv main.fv",
};

function list(directory: string): FileEntry[] {
  const names = folders[directory];
  if (!names) throw new Error(`${directory} is not a folder.`);
  return names.split(" ").map((name) => ({
    name: name.replace("/", ""),
    isDirectory: name.endsWith("/"),
  }));
}

export default function subwindows(): VBT {
  const status = note("No file is open.");
  const files = new FileBrowserVBT(
    { list },
    {
      directory: "/src",
      readOnly: true,
      onOpen(path) {
        status.put(`Opened ${path}.`);
        dialog.close();
      },
      onError: (_, path) => status.put(`Cannot find ${path}.`),
    },
  );
  const helper = new TypeinVBT({ label: "Path" });
  files.setHelper(helper);
  const body = new FlexVBT(column(new ShadowedVBT(files), helper), {
    Hor: { natural: 75, shrink: 30, stretch: Infinity },
    Ver: { natural: 58, shrink: 20, stretch: Infinity },
  });
  const dialog = new ZChassisVBT(body, {
    title: "Open a file",
    at: { h: 0.55, v: 0.55 },
  });

  const open = new SwitchVBT("Open…", () => dialog.pop());
  const explained = new AnchorHelpVBT(open, "Shows the file dialog");
  const desk = new ZSplit(column(row(explained), status));
  dialog.insertInto(desk);
  return desk;
}
