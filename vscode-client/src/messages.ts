import * as vscode from 'vscode';

/** A message may quote the user's names, and a notification would turn `[text](address)` into a link. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}

export function reasonFor(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showFailure(doing: string, error: unknown): void {
  void vscode.window.showErrorMessage(withoutLinks(`Could not ${doing}: ${reasonFor(error)}`));
}
