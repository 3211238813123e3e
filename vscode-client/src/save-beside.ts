import path from 'node:path';
import * as vscode from 'vscode';
import { showFailure } from './messages';

/**
 * Asks where to save, suggesting the source's folder.
 *
 * @param name by default the source's
 * @param extension without its dot
 */
export async function saveBeside(source: vscode.Uri, name: string | undefined, extension: string, text: string): Promise<void> {
  const folder = source.scheme === 'untitled' ? vscode.workspace.workspaceFolders?.[0]?.uri : vscode.Uri.joinPath(source, '..');
  const file = `${(name ?? path.posix.parse(source.path).name).replace(/[^\p{L}\p{N}_ -]/gu, '_')}.${extension}`;
  const target = await vscode.window.showSaveDialog({
    ...(folder && { defaultUri: vscode.Uri.joinPath(folder, file) }),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  try {
    if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(text));
  } catch (error) {
    showFailure('save the file', error);
  }
}
