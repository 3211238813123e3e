import * as vscode from 'vscode';

const STEPS = vscode.Uri.from({ scheme: 'nerode-steps', path: '/Steps.md' });

/** Shows the latest worked solution beside the file. The document is virtual, so there is nothing to save or delete. */
export class StepsView implements vscode.Disposable {
  private markdown = '';
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly provider = vscode.workspace.registerTextDocumentContentProvider(STEPS.scheme, {
    onDidChange: this.changed.event,
    provideTextDocumentContent: () => this.markdown,
  });

  async show(markdown: string): Promise<void> {
    this.markdown = markdown;
    this.changed.fire(STEPS);
    await vscode.commands.executeCommand('markdown.showPreviewToSide', STEPS);
  }

  dispose(): void {
    this.provider.dispose();
    this.changed.dispose();
  }
}
