import * as vscode from 'vscode';
import type { CodeAction } from 'vscode-languageclient';
import { editorOf } from './editors';
import type { LanguageServer } from './language-server';
import { showFailure, withoutLinks } from './messages';
import type { Range } from './preview/protocol';

type Topic = 'convert' | 'show';

/** What a lens or a code action passes. */
interface Place {
  readonly textDocument: { readonly uri: string };
  readonly range: Range;
}

interface Choice {
  readonly explanation: string;
  readonly action: CodeAction;
  readonly below?: CodeAction;
}

interface Offered {
  readonly block: string;
  readonly choices: readonly Choice[];
}

/** A list would draw `$(name)` in the user's text as an icon. */
function plain(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

async function pickPlacement({ action, below }: Choice, block: string): Promise<CodeAction | undefined> {
  if (!below) return action;
  const placements = [
    { label: 'In place', detail: plain(`Replaces ${block}. One undo brings it back.`), action },
    { label: 'Below, as a new block', detail: plain(`Keeps ${block}, with its comments and checks.`), action: below },
  ];
  return (await vscode.window.showQuickPick(placements, { title: action.title, placeHolder: 'Where should the result go?' }))?.action;
}

async function choose(server: LanguageServer, topic: Topic, place: Place | undefined): Promise<void> {
  const editor = await editorOf(place && vscode.Uri.parse(place.textDocument.uri));
  if (!editor) {
    void vscode.window.showInformationMessage('Open an .automaton or .grammar file first.');
    return;
  }
  const { start, end } = editor.selection;
  const range = place?.range ?? { start: { line: start.line, character: start.character }, end: { line: end.line, character: end.character } };
  const offered = await server.ask<Offered | null>('nerode/choices', { textDocument: { uri: editor.document.uri.toString() }, range, topic });
  if (!offered?.choices.length) {
    const nothing = topic === 'convert' ? 'no conversion' : 'no working or table';
    const message = offered ? `${offered.block} has ${nothing}. If it has errors, mend those first.` : 'This file has no block yet.';
    void vscode.window.showInformationMessage(withoutLinks(message));
    return;
  }
  const items = offered.choices.map((choice) => ({ label: plain(choice.action.title), detail: choice.explanation, choice }));
  const placeHolder = topic === 'convert' ? `Convert ${offered.block}` : `Show for ${offered.block}`;
  const picked = await vscode.window.showQuickPick(items, { placeHolder, matchOnDetail: true });
  const action = picked && (await pickPlacement(picked.choice, offered.block));
  if (action?.command) {
    await vscode.commands.executeCommand(action.command.command, ...((action.command.arguments ?? []) as unknown[]));
  } else if (action) {
    const [edit] = await server.apply(action);
    if (edit && action === picked.choice.below) moveTo(editor, edit);
  }
}

/** The cursor goes to the new block's header, so that the preview and the next conversion are about it. */
function moveTo(editor: vscode.TextEditor, { range, newText }: vscode.TextEdit): void {
  const header = range.start.line + newText.split('\n').findIndex((line) => line.trim() !== '');
  editor.selection = new vscode.Selection(header, 0, header, 0);
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenter);
}

/** Convert… and Show…: a list with a line of explanation for each entry. */
export function registerChoiceCommands(server: LanguageServer): vscode.Disposable[] {
  return (['convert', 'show'] as const).map((topic) =>
    vscode.commands.registerCommand(`nerode.${topic}`, (place?: Place) =>
      choose(server, topic, place).catch((error: unknown) => {
        showFailure(topic === 'convert' ? 'convert the block' : 'show the working', error);
      }),
    ),
  );
}
