import * as vscode from 'vscode';
import { contributes } from '../package.json';

const PREFIX = 'nerode.rewrite.';

/** Each `nerode.rewrite.TARGET` in package.json applies the server's code action `refactor.rewrite.TARGET`. */
export function registerRewriteCommands(): vscode.Disposable[] {
  return contributes.commands
    .filter(({ command }) => command.startsWith(PREFIX))
    .map(({ command }) => {
      const kind = `refactor.rewrite.${command.slice(PREFIX.length)}`;
      return vscode.commands.registerCommand(command, () =>
        vscode.commands.executeCommand('editor.action.codeAction', { kind, apply: 'ifSingle' }),
      );
    });
}
