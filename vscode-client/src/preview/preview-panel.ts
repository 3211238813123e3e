import * as vscode from 'vscode';
import { isServed } from '../grammar-files';
import type { LanguageServer } from '../language-server';
import { reasonFor } from '../messages';
import { saveBeside } from '../save-beside';
import { pageFor } from './page';
import { PreviewState } from './preview-state';
import type { FromPage, Picture, ToPage, View } from './protocol';

/** One keystroke changes the text, the cursor and the diagnostics. They are drawn once. */
const PAUSE_MS = 50;

const NO_BLOCK = 'Put the cursor in a machine or a grammar to see it here.';

export const VIEW_TYPE = 'nerode.preview';

/** An open preview. It follows the cursor of whichever Nerode editor was used last. */
export class PreviewPanel {
  private readonly state = new PreviewState();
  private readonly panel: vscode.WebviewPanel;
  private column: vscode.ViewColumn | undefined;
  private timer: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;
  /** The page's messages take turns, so that a step is counted from the run of the word typed before it. */
  private lastTurn = Promise.resolve();
  private latestRefresh = Promise.resolve();
  private isReady = false;
  private wantedFocus: ToPage | undefined;

  /** @param restored the panel that VS Code kept over a reload, which may come back before any editor does */
  constructor(
    private readonly server: LanguageServer,
    folder: vscode.Uri,
    private editor: vscode.TextEditor | undefined,
    onClosed: () => void,
    restored?: vscode.WebviewPanel,
  ) {
    this.column = editor?.viewColumn;
    const beside = { viewColumn: this.columnBeside(), preserveFocus: true };
    this.panel = restored ?? vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', beside, { retainContextWhenHidden: true });
    // The folder changes with the extension's version, so a restored panel needs it too.
    this.panel.webview.options = { enableScripts: true, localResourceRoots: [folder] };
    const refreshIfShown = (uri: vscode.Uri) => {
      if (uri.toString() === this.editor?.document.uri.toString()) this.refreshSoon();
    };
    const listeners = vscode.Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromPage) => {
        const handle = () => this.handle(message);
        this.lastTurn = this.lastTurn.then(handle, handle);
      }),
      vscode.window.onDidChangeActiveTextEditor((active) => {
        if (active) this.follow(active);
      }),
      vscode.window.onDidChangeVisibleTextEditors((editors) => {
        if (!this.editor) for (const each of editors) this.follow(each);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === this.editor) this.refreshSoon();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        refreshIfShown(document.uri);
      }),
      server.onDiagnostics(({ uri }) => {
        refreshIfShown(uri);
      }),
    );
    this.panel.onDidDispose(() => {
      this.isReady = false;
      listeners.dispose();
      clearTimeout(this.timer);
      this.request?.cancel();
      onClosed();
    });
    this.panel.webview.html = pageFor(this.panel.webview, folder);
  }

  follow(editor: vscode.TextEditor): void {
    if (!isServed(editor.document)) return;
    this.editor = editor;
    this.column = editor.viewColumn;
    this.refreshSoon();
  }

  /** Brings it to the front, unless that would cover the text. */
  reveal(preserveFocus: boolean): void {
    const { viewColumn = this.column } = this.panel;
    this.panel.reveal(viewColumn === this.column ? this.columnBeside() : viewColumn, preserveFocus);
  }

  /** Beside the text, which is not the active editor when the walkthrough asks. */
  private columnBeside(): vscode.ViewColumn {
    const { One, Two, Three, Four, Beside } = vscode.ViewColumn;
    return [Two, Three, Four][[One, Two, Three].findIndex((column) => column === this.column)] ?? Beside;
  }

  /** Takes the keyboard: to type a word, or to step through the one given. */
  run(symbols: readonly string[] | undefined): void {
    if (symbols) this.state.open(symbols);
    this.reveal(false);
    this.wantedFocus = { type: 'focus', on: symbols ? 'steps' : 'word' };
    this.refresh();
  }

  private async handle(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        break;
      case 'word':
        this.state.type(message.text);
        break;
      case 'stepBy':
        await this.runKnown();
        this.state.stepBy(message.count);
        break;
      case 'stepTo':
        await this.runKnown();
        this.state.stepTo(message.step);
        break;
      case 'reveal':
        await this.goTo(message.id);
        break;
      case 'save':
        if (this.editor) void saveBeside(this.editor.document.uri, this.state.picture?.block, 'svg', message.svg);
        return;
    }
    this.refresh();
  }

  private async runKnown(): Promise<void> {
    let awaited;
    while (!this.state.knowsRun && awaited !== this.latestRefresh) await (awaited = this.latestRefresh);
  }

  private async goTo(id: string): Promise<void> {
    if (!this.editor) return;
    const { document } = this.editor;
    const picture = this.state.picture;
    const station = picture?.railroad?.stations.find((each) => each.id === id);
    const place = picture?.version === document.version ? (station?.range ?? picture.places[id]) : undefined;
    if (!place || document.isClosed) return;
    this.state.keepWord();
    const selection = new vscode.Range(place.start.line, place.start.character, place.end.line, place.end.character);
    this.follow(await vscode.window.showTextDocument(document, { selection, viewColumn: this.column ?? vscode.ViewColumn.One }));
  }

  private refreshSoon(): void {
    this.timer ??= setTimeout(() => {
      this.refresh();
    }, PAUSE_MS);
  }

  private refresh(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.request?.cancel();
    if (!this.isReady) return;
    this.request = new vscode.CancellationTokenSource();
    this.latestRefresh = this.ask(this.request.token);
  }

  private async ask(token: vscode.CancellationToken): Promise<void> {
    if (!this.editor) {
      this.show({ warning: NO_BLOCK });
      return;
    }
    const { document, selection } = this.editor;
    const uri = document.uri.toString();
    const position = { line: selection.active.line, character: selection.active.character };
    let picture: Picture | null;
    try {
      picture = await this.server.ask('nerode/picture', { textDocument: { uri }, position, ...this.state.question }, token);
    } catch (error) {
      if (!token.isCancellationRequested) this.show({ warning: reasonFor(error) });
      return;
    }
    // The picture of an older text is dropped. The edit since has asked for another.
    if (token.isCancellationRequested || (picture && picture.version !== document.version)) return;
    if (!picture) {
      this.show({ warning: NO_BLOCK });
      return;
    }
    const view = this.state.receive(uri, picture);
    if (view) this.show(view);
    else this.refresh();
  }

  private show(view: View): void {
    this.panel.title = view.picture ? `Preview ${view.picture.block}` : 'Preview';
    void this.panel.webview.postMessage({ type: 'show', view } satisfies ToPage);
    if (this.wantedFocus) void this.panel.webview.postMessage(this.wantedFocus);
    this.wantedFocus = undefined;
  }
}
