import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import { MANUAL_COMMAND, MarkdownPanel } from './markdown-panel';

interface Page extends vscode.QuickPickItem {
  readonly file: string;
  readonly text: string;
}

/**
 * The address under which the server links each code to its entry. It leads back to the extension, since a link to
 * the file would show its source from the top, and a code's link may not be a command.
 */
export function manualAddress(extensionId: string): string {
  return `${vscode.env.uriScheme}://${extensionId}/`;
}

async function pagesIn(folder: string): Promise<Page[]> {
  const files = (await readdir(folder)).filter((file) => file.endsWith('.md'));
  return Promise.all(
    files.map(async (file) => {
      const text = await readFile(path.join(folder, file), 'utf8');
      return { file, text, label: /^# (.*)/m.exec(text)?.[1] ?? file };
    }),
  );
}

/** @param dist holds the pages that ship in the extension, in `docs` */
export function registerManual(dist: vscode.Uri): vscode.Disposable[] {
  const panel = new MarkdownPanel(dist);
  const open = async (file?: string, heading?: string) => {
    const pages = await pagesIn(path.join(dist.fsPath, 'docs'));
    const page =
      pages.find((each) => each.file === file) ??
      (await vscode.window.showQuickPick(pages, { placeHolder: 'Open a page of the manual' }));
    if (page) panel.show(page.label, page.text, heading);
  };
  return [
    vscode.Disposable.from(panel),
    vscode.commands.registerCommand(MANUAL_COMMAND, open),
    vscode.window.registerUriHandler({ handleUri: (uri) => open(uri.path.slice(1), uri.fragment) }),
  ];
}
