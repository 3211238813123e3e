import * as vscode from 'vscode';
import { SERVED_FILES } from '../grammar-files';
import type { LanguageServer } from '../language-server';
import type { Place } from './preview-commands';

const TITLE = 'Open the witness in the preview';

/** The client library leaves the server's `data` on each diagnostic. */
type WithData = vscode.Diagnostic & { data?: { witness?: string[] } };

/** Puts a link to its run under each diagnostic that has a witness, and the same in the light bulb's menu. */
export function registerWitnesses(server: LanguageServer): vscode.Disposable[] {
  const published = new Map<string, readonly WithData[]>();

  const witnessesAt = (document: vscode.TextDocument, range: vscode.Range) => {
    const uri = document.uri.toString();
    const found = (published.get(uri) ?? []).flatMap((diagnostic) => {
      const symbols = diagnostic.data?.witness;
      if (!symbols || !diagnostic.range.intersection(range)) return [];
      const { line, character } = diagnostic.range.start;
      return [{ diagnostic, place: { uri, position: { line, character }, symbols } satisfies Place }];
    });
    return found.map(({ diagnostic, place }) => {
      const code = typeof diagnostic.code === 'object' ? diagnostic.code.value : diagnostic.code;
      return { title: found.length === 1 ? TITLE : `${TITLE} (${String(code)})`, place };
    });
  };

  return [
    server.onDiagnostics(({ uri, diagnostics }) => {
      if (diagnostics.length > 0) published.set(uri.toString(), diagnostics);
      else published.delete(uri.toString());
    }),
    vscode.languages.registerHoverProvider(SERVED_FILES, {
      provideHover: (document, position) =>
        new vscode.Hover(witnessesAt(document, new vscode.Range(position, position)).map(linkTo)),
    }),
    vscode.languages.registerCodeActionsProvider(SERVED_FILES, {
      provideCodeActions: (document, range) =>
        witnessesAt(document, range).map(({ title, place }) => {
          const action = new vscode.CodeAction(title, vscode.CodeActionKind.Empty);
          action.command = { title, command: 'nerode.run', arguments: [place] };
          return action;
        }),
    }),
  ];
}

/** The user's symbols are only in the address, with nothing left in them that Markdown could end a link at. */
function linkTo({ title, place }: { title: string; place: Place }): vscode.MarkdownString {
  // VS Code decodes a command's address twice, so the JSON must hold no % of its own.
  const json = JSON.stringify([place]).replaceAll('%', '\\u0025');
  const query = encodeURIComponent(json).replaceAll('(', '%28').replaceAll(')', '%29');
  const link = new vscode.MarkdownString(`[${title}](command:nerode.run?${query} "Step through it")`);
  link.isTrusted = { enabledCommands: ['nerode.run'] };
  return link;
}
