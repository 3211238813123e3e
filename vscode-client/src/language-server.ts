import path from 'node:path';
import * as vscode from 'vscode';
import { type CodeAction, DidChangeConfigurationNotification, DocumentFormattingRequest, LanguageClient } from 'vscode-languageclient/node';
import { ClassArchive } from './class-archive';
import { findJava } from './find-java';
import { OWN_FILES, SERVED_FILES } from './grammar-files';
// A file of its own, so that the benchmarks start the same server. -Xlog keeps the JVM's warnings off the protocol's stdout.
import JAVA_OPTIONS from './java-options.json';
import { showBadOptions, showMissingJava } from './java-problem';
import { thisMachine } from './machine';
import type { MarkdownPanel } from './markdown-panel';
import { withWitnessLink } from './preview/witnesses';

function serverSettings(): object {
  const settings = vscode.workspace.getConfiguration('nerode');
  return { budget: settings.get('budget'), severity: settings.get('severity'), formats: settings.get('formats') };
}

/** Owns the server's process. Starts and stops take turns, so there is never more than one. */
export class LanguageServer {
  private client: LanguageClient | undefined;
  private archive: ClassArchive | undefined;
  private lastTurn = Promise.resolve();
  private isAwake = false;
  private readonly published = new vscode.EventEmitter<{ uri: vscode.Uri; diagnostics: vscode.Diagnostic[] }>();
  /** Fires whenever the server has learnt more about a file, and when one is closed. */
  readonly onDiagnostics = this.published.event;

  constructor(
    private readonly jar: string,
    private readonly storage: string,
    private readonly docs: string,
    private readonly log: vscode.LogOutputChannel,
    private readonly steps: MarkdownPanel,
  ) {}

  /** Starts it unless that has been tried: the extension also wakes for files that turn out to be none of its own. */
  wake(): Promise<void> {
    return this.isAwake ? this.lastTurn : this.restart();
  }

  restart(): Promise<void> {
    this.isAwake = true;
    void this.stop();
    return this.inTurn(() => this.start());
  }

  stop(): Promise<void> {
    return this.inTurn(async () => {
      this.archive?.abandon();
      const client = this.client;
      this.client = undefined;
      await client?.dispose();
    });
  }

  /** Sends one of Nerode's own requests, once any start that is under way has ended. */
  async ask<T>(method: string, params: object, token?: vscode.CancellationToken): Promise<T> {
    await this.wake();
    if (!this.client?.isRunning()) throw new Error('The language server is not running.');
    return token ? this.client.sendRequest<T>(method, params, token) : this.client.sendRequest<T>(method, params);
  }

  /** Works out an action's edit and applies it. Gives nothing if the server refused, which it has then said. */
  async apply(action: CodeAction): Promise<vscode.TextEdit[]> {
    const { edit } = await this.ask<CodeAction>('codeAction/resolve', action);
    const converted = await this.client?.protocol2CodeConverter.asWorkspaceEdit(edit);
    return converted && (await vscode.workspace.applyEdit(converted)) ? converted.entries().flatMap(([, edits]) => edits) : [];
  }

  sendSettings(): Promise<void> {
    return this.inTurn(async () => {
      await this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings: { nerode: serverSettings() } });
    });
  }

  /** Failures are only logged: the client library has already told the user of any that matter. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    this.lastTurn = this.lastTurn.then(step).catch((error: unknown) => {
      this.log.error(String(error));
    });
    return this.lastTurn;
  }

  private async start(): Promise<void> {
    const settings = vscode.workspace.getConfiguration('nerode.java');
    const ownRuntime = path.join(path.dirname(this.jar), 'runtime');
    const java = await findJava(settings.get<string | null>('home') ?? '', thisMachine, ownRuntime);
    if ('problem' in java) {
      this.log.error(java.problem);
      void showMissingJava(java.problem);
      return;
    }

    // Tried first, because a JVM that refuses an option would look like a server that keeps crashing.
    const ownOptions = settings.get<string[]>('options', []);
    const options = [...JAVA_OPTIONS, ...ownOptions];
    if (ownOptions.length > 0 && (await thisMachine.versionBanner(java.executable, options)) === undefined) {
      void showBadOptions(ownOptions);
      return;
    }

    const archive = new ClassArchive(this.storage, java.executable, this.jar);
    this.archive = archive;
    const args = [...(await archive.options()), ...options, '-jar', this.jar, 'lsp'];
    this.log.info(`Starting Java ${java.version}: ${java.executable} ${args.join(' ')}`);
    this.client = new LanguageClient(
      'nerode',
      'Nerode',
      // Not in the open folder, where a relative path in an option could name that folder's files.
      { command: java.executable, args, options: { cwd: path.dirname(this.jar) } },
      {
        documentSelector: SERVED_FILES,
        outputChannel: this.log,
        initializationOptions: () => ({
          showsSteps: true,
          clientCommands: ['nerode.preview', 'nerode.run', 'nerode.convert', 'nerode.show'],
          docs: this.docs,
          settings: serverSettings(),
        }),
        middleware: {
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, diagnostics);
            this.published.fire({ uri, diagnostics });
          },
          provideHover: async (document, position, token, next) =>
            withWitnessLink(await next(document, position, token), document.uri, position, this.client?.diagnostics?.get(document.uri) ?? []),
          executeCommand: async (command, args, next) => {
            const result: unknown = await next(command, args);
            if (command === 'nerode.showSteps' && typeof result === 'string') this.steps.show('Steps', result);
          },
        },
      },
    );
    await this.client.start();
    // Nerode formats its own files only, and must not compete with another extension's formatter for the others.
    const formatting = this.client.getFeature(DocumentFormattingRequest.method);
    formatting.clear();
    formatting.register({ id: 'own-files', registerOptions: { documentSelector: OWN_FILES } });
    archive.make(JAVA_OPTIONS).catch((error: unknown) => {
      this.log.info(`No class archive was made, so the server starts more slowly: ${String(error)}`);
    });
  }
}
