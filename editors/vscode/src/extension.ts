import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("modula3.restart", restart),
    workspace.onDidChangeConfiguration(async (event) => {
      if (event.affectsConfiguration("modula3.command")) await restart();
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}

async function restart(): Promise<void> {
  await deactivate();
  const settings = workspace.getConfiguration("modula3");
  const words = [...settings.get<string[]>("command", ["m3"]), "lsp"];
  // On Windows, npm installs a command as a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const [command = "m3", ...args] = words.map((word) =>
    shell && /[^\w.-]/.test(word) ? `"${word}"` : word,
  );
  client = new LanguageClient(
    "modula3",
    "Modula-3",
    { command, args, options: { shell } },
    {
      documentSelector: [
        { language: "modula3", scheme: "file" },
        { language: "modula3", scheme: "untitled" },
        { language: "m3makefile", scheme: "file" },
      ],
      initializationOptions: settings,
      synchronize: { configurationSection: "modula3" },
    },
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(
      `Could not start "${words.join(" ")}". Install m3, or set modula3.command.`,
    );
  }
}
