import * as vscode from 'vscode';
import { CHECKED_FILES, ChecksView } from './checks-view';
import { registerChoiceCommands } from './choice-commands';
import { trackEditors } from './editors';
import { registerExchangeCommands } from './exchange-commands';
import { isServed } from './grammar-files';
import { LanguageServer } from './language-server';
import { manualAddress, registerManual } from './manual';
import { MarkdownPanel } from './markdown-panel';
import { openFirstFile, registerPreview } from './preview/preview-commands';
import { registerRewriteCommands } from './rewrite-commands';

let server: LanguageServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel('Nerode', { log: true });
  const shipped = (name: string) => vscode.Uri.joinPath(context.extensionUri, name);
  const steps = new MarkdownPanel(shipped('dist'));
  const jar = shipped('dist/nerode.jar').fsPath;
  server = new LanguageServer(jar, context.globalStorageUri.fsPath, manualAddress(context.extension.id), log, steps);
  context.subscriptions.push(
    log,
    steps,
    vscode.commands.registerCommand('nerode.restart', () => server?.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('nerode.java')) void server?.restart();
      else if (change.affectsConfiguration('nerode')) void server?.sendSettings();
    }),
    vscode.commands.registerCommand('nerode.sample', async () => {
      const content = Buffer.from(await vscode.workspace.fs.readFile(shipped('walkthrough/sample.automaton'))).toString();
      const sample = await vscode.workspace.openTextDocument({ language: 'nerode', content });
      await vscode.window.showTextDocument(sample, vscode.ViewColumn.Beside);
    }),
    trackEditors(),
    ...registerChoiceCommands(server),
    ...registerRewriteCommands(),
    ...registerExchangeCommands(server),
    ...registerManual(shipped('dist')),
    ...registerPreview(server, shipped('dist/webview')),
  );
  let checks: ChecksView | undefined;
  const wake = async () => {
    if (server && !checks) context.subscriptions.push((checks = new ChecksView(server)));
    await server?.wake();
  };
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument((document) => {
      if (isServed(document)) void wake();
    }),
  );
  await openFirstFile();
  // The Testing view lists the folder's checks before any file is opened.
  if (vscode.workspace.textDocuments.some(isServed) || (await vscode.workspace.findFiles(CHECKED_FILES, undefined, 1)).length > 0) await wake();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
