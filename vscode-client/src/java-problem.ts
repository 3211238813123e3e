import * as vscode from 'vscode';

const DOWNLOAD_PAGE = 'https://adoptium.net/temurin/releases/';

/** Tells the user why there is no Java to run the server, with a button for each way out. */
export async function showMissingJava(problem: string): Promise<void> {
  switch (await vscode.window.showErrorMessage(problem, 'Download Java', 'Open Setting')) {
    case 'Download Java':
      await vscode.env.openExternal(vscode.Uri.parse(DOWNLOAD_PAGE));
      break;
    case 'Open Setting':
      await openSetting('nerode.java.home');
      break;
  }
}

export async function showBadOptions(options: string[]): Promise<void> {
  const problem = `Java does not start with ${options.join(' ')}. Correct the setting nerode.java.options.`;
  if (await vscode.window.showErrorMessage(problem, 'Open Setting')) await openSetting('nerode.java.options');
}

/** In a browser, in WSL or over SSH, a machine's setting is listed only on the Remote tab. */
async function openSetting(query: string): Promise<void> {
  const command = vscode.env.remoteName ? 'workbench.action.openRemoteSettings' : 'workbench.action.openSettings';
  await vscode.commands.executeCommand(command, { query });
}
