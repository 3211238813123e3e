import { randomBytes } from 'node:crypto';
import markdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import * as vscode from 'vscode';

export const MANUAL_COMMAND = 'nerode.manual';

const markdown = markdownIt().use(anchor, {
  tabIndex: false,
  // As the sites that host Markdown do, so that the manual's links work in both.
  slugify: (heading: string) => heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'),
});

markdown.normalizeLink = (address) => {
  const [, page, heading = ''] = /^([\w-]+\.md)(?:#(.*))?$/.exec(address) ?? [];
  return page ? `command:${MANUAL_COMMAND}?${encodeURIComponent(JSON.stringify([page, heading]))}` : address;
};

/**
 * Shows one Markdown text at a time beside the editor: a worked solution, or a page of the manual. VS Code's own
 * preview is not relied on: it can stay blank in the VS Code that bin/try serves.
 */
export class MarkdownPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  /** @param dist holds the style sheet, the script that draws diagrams and the manual's images */
  constructor(private readonly dist: vscode.Uri) {}

  /** @param heading the id of the one to scroll to */
  show(title: string, text: string, heading = ''): void {
    const panel = (this.panel ??= this.open());
    const address = (file: string) => panel.webview.asWebviewUri(vscode.Uri.joinPath(this.dist, file)).toString();
    const nonce = randomBytes(16).toString('base64');
    const source = panel.webview.cspSource;
    const body = markdown.render(text);
    // Graphviz is WebAssembly, and large, so only a page with a diagram loads it.
    const drawing = body.includes('<code class="language-dot">') ? `<script nonce="${nonce}" src="${address('webview/diagrams.js')}"></script>` : '';
    panel.title = title;
    panel.webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src ${source}; style-src ${source}; script-src 'nonce-${nonce}' 'wasm-unsafe-eval'">
  <base href="${address('docs')}/">
  <link rel="stylesheet" href="${address('webview/markdown.css')}">
</head>
<body data-heading="${markdown.utils.escapeHtml(heading)}">
${body}
${drawing}
<script nonce="${nonce}">
  // After a frame, since VS Code first restores the place that the page before was scrolled to.
  addEventListener('load', () => requestAnimationFrame(() =>
    (document.getElementById(document.body.dataset.heading) ?? document.documentElement).scrollIntoView()));
</script>
</body>
</html>`;
    panel.reveal(undefined, true);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private open(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'nerode.markdown',
      '',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableCommandUris: [MANUAL_COMMAND],
        enableFindWidget: true,
        localResourceRoots: [this.dist],
        retainContextWhenHidden: true,
      },
    );
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }
}
