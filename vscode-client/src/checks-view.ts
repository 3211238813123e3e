import * as vscode from 'vscode';
import type { LanguageServer } from './language-server';
import { reasonFor } from './messages';
import type { Range } from './preview/protocol';

interface Check {
  readonly block: string | null;
  readonly label: string;
  readonly range: Range;
  readonly status: 'passed' | 'failed' | 'undecided';
  readonly message?: string;
}

function isOpen(uri: vscode.Uri): boolean {
  return vscode.workspace.textDocuments.some((document) => document.uri.toString() === uri.toString());
}

function lineage(item: vscode.TestItem): vscode.TestItem[] {
  const items = [];
  for (let at: vscode.TestItem | undefined = item; at; at = at.parent) items.push(at);
  return items;
}

export const CHECKED_FILES = '**/*.{[aA][uU][tT][oO][mM][aA][tT][oO][nN],[gG][rR][aA][mM][mM][aA][rR]}';

/** The checks of the workspace's files in the Testing view, by file and block. The server runs them; this reports them. */
export class ChecksView implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('nerode', 'Nerode');
  private readonly profile: vscode.TestRunProfile;
  private readonly listeners: vscode.Disposable;
  /** For each file, its latest request: an earlier one may be answered later. */
  private readonly asked = new Map<string, Promise<Check[]>>();
  private readonly results = new Map<string, Map<vscode.TestItem, Check>>();
  private reported = '';
  /** Files that are not open take turns, so that a class's folder does not hold up the one being edited. */
  private lastTurn = Promise.resolve();

  constructor(private readonly server: LanguageServer) {
    this.profile = this.controller.createRunProfile('Checks', vscode.TestRunProfileKind.Run, (request, token) => this.run(request, token), true);
    this.controller.resolveHandler = this.controller.refreshHandler = async () => {
      for (const uri of await vscode.workspace.findFiles(CHECKED_FILES)) this.updateInTurn(uri);
      await this.lastTurn;
    };
    const watcher = vscode.workspace.createFileSystemWatcher(CHECKED_FILES);
    const onDisk = (uri: vscode.Uri) => {
      if (!isOpen(uri)) this.updateInTurn(uri);
    };
    this.listeners = vscode.Disposable.from(
      watcher,
      watcher.onDidCreate(onDisk),
      watcher.onDidChange(onDisk),
      watcher.onDidDelete(onDisk),
      server.onDiagnostics(({ uri }) => void this.update(uri)),
    );
  }

  dispose(): void {
    this.listeners.dispose();
    this.controller.dispose();
  }

  private updateInTurn(uri: vscode.Uri): void {
    this.lastTurn = this.lastTurn.then(() => this.update(uri));
  }

  /** The icons in the gutter follow the text, as the underlines do, with no run asked for. */
  private async update(uri: vscode.Uri): Promise<void> {
    try {
      await this.list(uri);
    } catch {
      // A server that has gone has told the user so, and its successor will publish again.
      return;
    }
    const all = [...this.results.values()].flatMap((file) => [...file]);
    const now = JSON.stringify(all.map(([item, { status, message }]) => [item.uri?.toString(), item.id, status, message]));
    if (now === this.reported) return;
    this.reported = now;
    if (all.length === 0) return;
    // A continuous run that keeps the focus opens no panel.
    const run = this.controller.createTestRun(new vscode.TestRunRequest(undefined, undefined, this.profile, true, true), 'As you type', false);
    for (const [item, check] of all) {
      // A failure's message would be drawn as a banner on the line, which is underlined already.
      if (check.status === 'failed') run.failed(item, []);
      else report(run, item, check);
    }
    run.end();
  }

  /** Brings a file's items up to date, and gives each check's with its result. */
  private async list(uri: vscode.Uri): Promise<Map<vscode.TestItem, Check>> {
    const id = uri.toString();
    let request = this.server.ask<Check[]>('nerode/checks', { textDocument: { uri: id }, onDisk: vscode.workspace.getWorkspaceFolder(uri) !== undefined });
    this.asked.set(id, request);
    let checks = await request;
    for (let latest = this.asked.get(id); latest && latest !== request; latest = this.asked.get(id)) {
      checks = await (request = latest);
    }

    const items = new Map<vscode.TestItem, Check>();
    this.results.set(id, items);
    if (checks.length === 0) {
      this.controller.items.delete(id);
      return items;
    }
    const file = this.item(this.controller.items, id, vscode.workspace.asRelativePath(uri), uri);
    const kept = new Set<vscode.TestItem>();
    const repeats = new Map<string, number>();
    for (const check of checks) {
      const parent = check.block ? this.item(file.children, `block ${check.block}`, check.block, uri) : file;
      // Not by line, so that a result stays with its check while lines are added above it.
      const name = JSON.stringify([check.block, check.label]);
      const repeat = (repeats.get(name) ?? 0) + 1;
      repeats.set(name, repeat);
      const item = this.item(parent.children, `${name} ${repeat}`, check.label, uri);
      const { start, end } = check.range;
      item.range = new vscode.Range(start.line, start.character, end.line, end.character);
      kept.add(parent).add(item);
      items.set(item, check);
    }
    for (const parent of [file, ...kept]) {
      for (const [childId, child] of [...parent.children]) if (!kept.has(child)) parent.children.delete(childId);
    }
    return items;
  }

  private item(siblings: vscode.TestItemCollection, id: string, label: string, uri: vscode.Uri): vscode.TestItem {
    // NUL joins ids inside VS Code, which refuses one that holds it.
    const safeId = id.replaceAll('\0', '');
    const item = siblings.get(safeId) ?? this.controller.createTestItem(safeId, label, uri);
    siblings.add(item);
    return item;
  }

  private async run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const roots = request.include ?? [...this.controller.items].map(([, file]) => file);
    const isWanted = (item: vscode.TestItem) =>
      lineage(item).some((each) => roots.includes(each)) && !lineage(item).some((each) => request.exclude?.includes(each));
    for (const file of new Set(roots.map((root) => lineage(root).at(-1)))) {
      if (!file?.uri || token.isCancellationRequested) continue;
      try {
        for (const [item, check] of await this.list(file.uri)) if (isWanted(item)) report(run, item, check);
      } catch (error) {
        run.errored(file, new vscode.TestMessage(reasonFor(error)));
      }
    }
    run.end();
  }
}

/** An undecided check has neither passed nor failed. */
function report(run: vscode.TestRun, item: vscode.TestItem, { label, status, message = '' }: Check): void {
  if (status === 'passed') {
    run.passed(item);
  } else if (status === 'failed') {
    run.failed(item, new vscode.TestMessage(message));
  } else {
    run.skipped(item);
    run.appendOutput(`Undecided: ${label}. ${message}\r\n`, undefined, item);
  }
}
