import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

function button(id: string, title: string, path: string): string {
  const icon = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${path}"/></svg>`;
  return `<button id="${id}" title="${title}" aria-label="${title}">${icon}</button>`;
}

/** The preview's page. None of the user's text is in it: the script adds that, and only ever as text. */
export function pageFor(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomBytes(16).toString('base64');
  const address = (file: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
  // Graphviz is WebAssembly.
  const policy = `default-src 'none'; script-src 'nonce-${nonce}' 'wasm-unsafe-eval'; style-src ${webview.cspSource}`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <link rel="stylesheet" href="${address('preview.css')}">
  <title>Nerode Preview</title>
</head>
<body>
  <header>
    <h1 id="block"></h1>
    ${button('zoom-out', 'Zoom out (-)', 'M3 8h10')}
    ${button('zoom-in', 'Zoom in (+)', 'M3 8h10M8 3v10')}
    ${button('fit', 'Fit (0)', 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10')}
    ${button('save', 'Save as SVG', 'M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10')}
  </header>
  <p id="warning" role="status" hidden></p>
  <section id="railroad" tabindex="0" hidden></section>
  <svg id="canvas" tabindex="0" role="img" aria-labelledby="block"><g id="zoomed"></g></svg>
  <p id="notes"></p>
  <footer>
    <div id="controls">
      <input id="word" type="text" aria-label="Word to run" spellcheck="false" autocomplete="off">
      ${button('first', 'First step (Home)', 'M3.5 3v10M12 3 7 8l5 5')}
      ${button('back', 'Step back (Left)', 'M10.5 3l-5 5 5 5')}
      ${button('forward', 'Step forward (Right)', 'M5.5 3l5 5-5 5')}
      ${button('last', 'Last step (End)', 'M12.5 3v10M4 3l5 5-5 5')}
    </div>
    <p id="verdict" hidden></p>
    <div id="step" hidden>
      <input id="slider" type="range" min="0" aria-label="Step">
      <p aria-live="polite"><span id="counter"></span> <span id="caption"></span></p>
      <dl id="rows"></dl>
    </div>
  </footer>
  <script nonce="${nonce}" src="${address('preview.js')}"></script>
</body>
</html>`;
}
