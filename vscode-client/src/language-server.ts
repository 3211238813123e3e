import path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { findJava } from './find-java';
import { showBadOptions, showMissingJava } from './java-problem';
import { thisMachine } from './machine';
import type { StepsView } from './steps-view';

// The JVM would print its own warnings on stdout, which carries the protocol.
const JAVA_OPTIONS = ['-Xlog:disable', '-Xlog:all=warning:stderr', '-Xmx512m', '-XX:+UseSerialGC'];

/** Owns the server's process. Starts and stops take turns, so there is never more than one. */
export class LanguageServer {
  private client: LanguageClient | undefined;
  private lastTurn = Promise.resolve();

  constructor(
    private readonly jar: string,
    private readonly log: vscode.LogOutputChannel,
    private readonly steps: StepsView,
  ) {}

  restart(): Promise<void> {
    void this.stop();
    return this.inTurn(() => this.start());
  }

  stop(): Promise<void> {
    return this.inTurn(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose();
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

    const args = [...options, '-jar', this.jar, 'lsp'];
    this.log.info(`Starting Java ${java.version}: ${java.executable} ${args.join(' ')}`);
    this.client = new LanguageClient(
      'nerode',
      'Nerode',
      // Not in the open folder, where a relative path in an option could name that folder's files.
      { command: java.executable, args, options: { cwd: path.dirname(this.jar) } },
      {
        documentSelector: ['file', 'untitled'].map((scheme) => ({ language: 'nerode', scheme })),
        outputChannel: this.log,
        initializationOptions: { showsSteps: true },
        middleware: {
          executeCommand: async (command, args, next) => {
            const result: unknown = await next(command, args);
            if (command === 'nerode.showSteps' && typeof result === 'string') await this.steps.show(result);
          },
        },
      },
    );
    await this.client.start();
  }
}
