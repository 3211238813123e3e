import path from 'node:path';
import * as vscode from 'vscode';
import { OTHER_FORMATS } from './grammar-files';
import type { LanguageServer } from './language-server';
import { showFailure, withoutLinks } from './messages';
import { writeNewFile } from './new-file';
import { saveBeside } from './save-beside';

const FORMATS = [
  { label: 'JFLAP', description: 'a .jff file', format: 'jff' },
  { label: 'TikZ', description: 'a diagram for LaTeX', format: 'tikz' },
  { label: 'DOT', description: 'a diagram for Graphviz', format: 'dot' },
  { label: 'Markdown', description: 'for notes', format: 'markdown' },
  { label: 'JSON', description: 'for scripts', format: 'json' },
];

interface Converted {
  readonly text: string;
  readonly extension: string;
  readonly warnings?: readonly string[];
}

function withoutDot(extension: string): string {
  return extension.replace(/^\./, '');
}

async function importFile(server: LanguageServer, source: vscode.Uri): Promise<void> {
  const { dir, name, base } = path.parse(source.fsPath);
  try {
    const { text, extension, warnings = [] } = await server.ask<Converted>('nerode/import', { uri: source.toString() });
    const file = await writeNewFile(path.join(dir, name), withoutDot(extension), text);
    await vscode.window.showTextDocument(vscode.Uri.file(file), { preview: false });
    if (warnings.length > 0) void vscode.window.showWarningMessage(withoutLinks(`${base}: ${warnings.join(' ')}`));
  } catch (error) {
    showFailure(`import ${base}`, error);
  }
}

async function exportBlock(server: LanguageServer, { document, selection }: vscode.TextEditor): Promise<void> {
  const picked = await vscode.window.showQuickPick(FORMATS, { placeHolder: 'Export the block at the cursor as' });
  if (!picked) return;
  try {
    const { text, extension } = await server.ask<Converted>('nerode/export', {
      textDocument: { uri: document.uri.toString() },
      position: { line: selection.active.line, character: selection.active.character },
      format: picked.format,
    });
    await saveBeside(document.uri, undefined, withoutDot(extension), text);
  } catch (error) {
    showFailure('export the block', error);
  }
}

export function registerExchangeCommands(server: LanguageServer): vscode.Disposable[] {
  return [
    // The explorer passes the file that was clicked and then all that are selected; the palette passes nothing.
    vscode.commands.registerCommand('nerode.import', async (clicked?: vscode.Uri, selected?: vscode.Uri[]) => {
      const given = Array.isArray(selected) ? selected : clicked && [clicked];
      const files = given ?? (await vscode.window.showOpenDialog({ canSelectMany: true, filters: { JFLAP: ['jff', 'jflap'] } }));
      for (const file of files ?? []) await importFile(server, file);
    }),
    // A conversion in place would lose the file's actions and comments.
    vscode.languages.registerCodeActionsProvider(OTHER_FORMATS, {
      provideCodeActions: ({ uri }, _range, { triggerKind }) => {
        const action = new vscode.CodeAction('Write out as plain rules, in a new file', vscode.CodeActionKind.RefactorRewrite);
        action.command = { title: action.title, command: 'nerode.import', arguments: [uri] };
        return triggerKind === vscode.CodeActionTriggerKind.Invoke ? [action] : [];
      },
    }),
    vscode.commands.registerCommand('nerode.export', async () => {
      const editor = vscode.window.activeTextEditor;
      if (editor) await exportBlock(server, editor);
    }),
  ];
}
