import * as vscode from 'vscode';
import { isServed } from '../grammar-files';
import type { LanguageServer } from '../language-server';
import { PreviewPanel } from './preview-panel';
import type { Position } from './protocol';

/** The argument of a lens or of a witness's link. */
export interface Place {
  readonly uri: string;
  readonly position: Position;
  readonly symbols?: readonly string[];
}

/** The editor's title bar passes its file instead, and the palette nothing. */
type Argument = Place | vscode.Uri | undefined;

function placeIn(argument: Argument): Place | undefined {
  return argument && 'position' in argument ? argument : undefined;
}

/** The cursor goes to the place given, since the cursor is what the preview follows. */
async function editorFor(argument: Argument): Promise<vscode.TextEditor | undefined> {
  const place = placeIn(argument);
  const uri = argument instanceof vscode.Uri ? argument : place && vscode.Uri.parse(place.uri);
  const shown = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (editor) => editor && isServed(editor.document) && (!uri || editor.document.uri.toString() === uri.toString()),
  );
  const editor = shown ?? (uri && (await vscode.window.showTextDocument(uri)));
  if (editor && place) {
    const { line, character } = place.position;
    editor.selection = new vscode.Selection(line, character, line, character);
  }
  return editor;
}

/** @param folder holds the page's script and style */
export function registerPreview(server: LanguageServer, folder: vscode.Uri): vscode.Disposable[] {
  let panel: PreviewPanel | undefined;
  const open = async (argument: Argument) => {
    const editor = await editorFor(argument);
    if (!editor) {
      void vscode.window.showInformationMessage('Open an .automaton or .grammar file to preview it.');
      return undefined;
    }
    if (panel) {
      panel.follow(editor);
      panel.reveal(true);
    }
    return (panel ??= new PreviewPanel(server, folder, editor, () => (panel = undefined)));
  };
  return [
    vscode.commands.registerCommand('nerode.preview', async (argument: Argument) => {
      await open(argument);
    }),
    vscode.commands.registerCommand('nerode.run', async (argument: Argument) => {
      (await open(argument))?.run(placeIn(argument)?.symbols);
    }),
    new vscode.Disposable(() => panel?.dispose()),
  ];
}
