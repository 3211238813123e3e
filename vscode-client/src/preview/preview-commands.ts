import * as vscode from 'vscode';
import { editorOf } from '../editors';
import type { LanguageServer } from '../language-server';
import { showFailure } from '../messages';
import { PreviewPanel, VIEW_TYPE } from './preview-panel';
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
  const editor = await editorOf(uri);
  if (editor && place) {
    const { line, character } = place.position;
    editor.selection = new vscode.Selection(line, character, line, character);
  }
  return editor;
}

/** @param folder holds the page's script and style */
export function registerPreview(server: LanguageServer, folder: vscode.Uri): vscode.Disposable[] {
  let panel: PreviewPanel | undefined;
  const forget = () => (panel = undefined);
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
    return (panel ??= new PreviewPanel(server, folder, editor, forget));
  };
  return [
    vscode.commands.registerCommand('nerode.preview', async (argument: Argument) => {
      await open(argument);
    }),
    vscode.commands.registerCommand('nerode.run', async (argument: Argument) => {
      (await open(argument))?.run(placeIn(argument)?.symbols);
    }),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: async (restored) => {
        const editor = await editorOf();
        if (panel) restored.dispose();
        else panel = new PreviewPanel(server, folder, editor, forget, restored);
      },
    }),
  ];
}

/** In a window with no file open, shows the file that the settings name, with the preview. */
export async function openFirstFile(): Promise<void> {
  const name = vscode.workspace.getConfiguration('nerode').get<string>('firstFile');
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (!name || !folder || vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(({ input }) => input !== undefined))) return;
  const file = vscode.Uri.joinPath(folder.uri, name);
  if (!vscode.workspace.getWorkspaceFolder(file)) return;
  await vscode.commands.executeCommand('nerode.preview', file).then(undefined, (error: unknown) => {
    showFailure('open the file that nerode.firstFile names', error);
  });
}
