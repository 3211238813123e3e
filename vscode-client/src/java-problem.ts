import * as vscode from 'vscode';

const DOWNLOAD_PAGE = 'https://adoptium.net/temurin/releases/';

/** Tells the user why there is no Java to run the server, with a button for each way out. */
export async function showJavaProblem(problem: string): Promise<void> {
  switch (await vscode.window.showErrorMessage(problem, 'Download Java', 'Open Setting')) {
    case 'Download Java':
      await vscode.env.openExternal(vscode.Uri.parse(DOWNLOAD_PAGE));
      break;
    case 'Open Setting':
      await openJavaHomeSetting();
      break;
  }
}

/** In a browser, in WSL or over SSH, a machine's setting is listed only on the Remote tab. */
async function openJavaHomeSetting(): Promise<void> {
  const command = vscode.env.remoteName ? 'workbench.action.openRemoteSettings' : 'workbench.action.openSettings';
  await vscode.commands.executeCommand(command, { query: 'nerode.java.home' });
}
