import * as vscode from 'vscode';
import { LanguageServer } from './language-server';
import { registerRewriteCommands } from './rewrite-commands';
import { StepsView } from './steps-view';

let server: LanguageServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel('Nerode', { log: true });
  const steps = new StepsView();
  server = new LanguageServer(context.asAbsolutePath('dist/nerode.jar'), log, steps);
  context.subscriptions.push(
    log,
    steps,
    vscode.commands.registerCommand('nerode.restart', () => server?.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('nerode.java')) void server?.restart();
    }),
    ...registerRewriteCommands(),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
