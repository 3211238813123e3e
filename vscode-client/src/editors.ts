import * as vscode from 'vscode';
import { isServed } from './grammar-files';

let lastUsed: vscode.TextEditor | undefined;

/** No editor is active while the preview has the focus, so the last one is remembered. */
export function trackEditors(): vscode.Disposable {
  const remember = (editor: vscode.TextEditor | undefined) => {
    if (editor && isServed(editor.document)) lastUsed = editor;
  };
  remember(vscode.window.activeTextEditor);
  return vscode.window.onDidChangeActiveTextEditor(remember);
}

/** The editor of a file, which is opened if need be; or with no file, the one that the user is working in. */
export async function editorOf(uri?: vscode.Uri): Promise<vscode.TextEditor | undefined> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const shown = [activeTextEditor, ...visibleTextEditors.filter((editor) => editor === lastUsed), ...visibleTextEditors].find(
    (editor) => editor && isServed(editor.document) && (!uri || editor.document.uri.toString() === uri.toString()),
  );
  return shown ?? (uri && (await vscode.window.showTextDocument(uri)));
}
