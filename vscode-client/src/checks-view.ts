import path from 'node:path';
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

function lineage(item: vscode.TestItem): vscode.TestItem[] {
  const items = [];
  for (let at: vscode.TestItem | undefined = item; at; at = at.parent) items.push(at);
  return items;
}

/** The checks of the open files in the Testing view, by file and block. The server runs them; this reports them. */
export class ChecksView implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('nerode', 'Nerode');
  private readonly listeners: vscode.Disposable;
  /** For each file, its latest request: an earlier one may be answered later. */
  private readonly asked = new Map<string, Promise<Check[]>>();

  constructor(private readonly server: LanguageServer) {
    this.controller.createRunProfile('Checks', vscode.TestRunProfileKind.Run, (request, token) => this.run(request, token), true);
    this.listeners = vscode.Disposable.from(
      server.onDiagnostics(({ uri }) => {
        // A server that has gone has told the user so, and its successor will publish again.
        this.list(uri).catch(() => undefined);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const file = this.controller.items.get(document.uri.toString());
        if (file && contentChanges.length > 0) this.controller.invalidateTestResults(file);
      }),
    );
  }

  dispose(): void {
    this.listeners.dispose();
    this.controller.dispose();
  }

  /** Brings a file's items up to date, and gives each check's with its result. */
  private async list(uri: vscode.Uri): Promise<Map<vscode.TestItem, Check>> {
    const id = uri.toString();
    let request = this.server.ask<Check[]>('nerode/checks', { textDocument: { uri: id } });
    this.asked.set(id, request);
    let checks = await request;
    for (let latest = this.asked.get(id); latest && latest !== request; latest = this.asked.get(id)) {
      checks = await (request = latest);
    }

    const items = new Map<vscode.TestItem, Check>();
    if (checks.length === 0) {
      this.controller.items.delete(id);
      return items;
    }
    const file = this.item(this.controller.items, id, path.posix.basename(uri.path), uri);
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
