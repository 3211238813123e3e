import * as vscode from 'vscode';
import type { Place } from './preview-commands';

/** The client library leaves the server's `data` on each diagnostic. */
type WithData = vscode.Diagnostic & { data?: { witness?: string[] } };

/** Puts one link first in a hover, right below the diagnostics: to the run of the gravest one's witness. */
export function withWitnessLink(
  hover: vscode.Hover | null | undefined,
  uri: vscode.Uri,
  position: vscode.Position,
  diagnostics: readonly WithData[],
): vscode.Hover | null | undefined {
  const [gravest] = diagnostics
    .filter(({ data, range }) => data?.witness && range.contains(position))
    .sort((one, other) => one.severity - other.severity);
  if (!gravest?.data?.witness) return hover;
  const { line, character } = gravest.range.start;
  const link = linkTo({ uri: uri.toString(), position: { line, character }, symbols: gravest.data.witness });
  return new vscode.Hover([link, ...(hover?.contents ?? [])], hover?.range);
}

/** The user's symbols are only in the address, with nothing left in them that Markdown could end a link at. */
function linkTo(place: Place): vscode.MarkdownString {
  // VS Code decodes a command's address twice, so the JSON must hold no % of its own.
  const json = JSON.stringify([place]).replaceAll('%', '\\u0025');
  const query = encodeURIComponent(json).replaceAll('(', '%28').replaceAll(')', '%29');
  const link = new vscode.MarkdownString(`[Open the witness in the preview](command:nerode.run?${query} "Step through it")`);
  link.isTrusted = { enabledCommands: ['nerode.run'] };
  return link;
}
