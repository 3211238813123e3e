import * as vscode from 'vscode';

const DOWNLOAD_PAGE = 'https://adoptium.net/temurin/releases/';

/** Tells the user why there is no Java to run the server, with a button for each way out. */
export async function showJavaProblem(problem: string): Promise<void> {
  switch (await vscode.window.showErrorMessage(problem, 'Download Java', 'Open Setting')) {
    case 'Download Java':
      await vscode.env.openExternal(vscode.Uri.parse(DOWNLOAD_PAGE));
      break;
    case 'Open Setting':
      await vscode.commands.executeCommand('workbench.action.openSettings', 'nerode.java.home');
      break;
  }
}
