import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const VSIX = path.resolve(__dirname, '../../nerode.vsix');

/** The path of a program that bin/test provides. */
export function toolPath(variable: 'CODE_SERVER' | 'CHROMIUM'): string {
  const value = process.env[variable];
  if (!value) throw new Error(`${variable} is not set. Run these tests with bin/test editor.`);
  return value;
}

export interface CodeServerOptions {
  /** An empty folder, which stands in for the user's home. */
  readonly home: string;
  readonly settings: Record<string, unknown>;
  readonly env: NodeJS.ProcessEnv;
  readonly logFile: string;
}

/** Real VS Code, served on loopback from a fresh profile that has the packaged extension installed. */
export class CodeServer {
  readonly password = randomBytes(16).toString('hex');
  /** Settles once the server listens. */
  readonly origin: Promise<string>;
  private readonly process: ChildProcess;

  constructor({ home, settings, env: overrides, logFile }: CodeServerOptions) {
    const data = path.join(home, 'data');
    mkdirSync(path.join(data, 'User'), { recursive: true });
    writeFileSync(path.join(data, 'User/settings.json'), JSON.stringify(settings));

    // Little is inherited: code-server would take its address and password from other variables.
    const { PATH, JAVA_HOME } = process.env;
    const env = { PATH, JAVA_HOME, LANG: 'C.UTF-8', HOME: home, PASSWORD: this.password, ...overrides };
    const profile = ['--user-data-dir', data, '--extensions-dir', path.join(home, 'extensions')];
    execFileSync(toolPath('CODE_SERVER'), [...profile, '--install-extension', VSIX], { env, stdio: 'pipe' });

    const serve = ['--bind-addr', '127.0.0.1:0', '--auth', 'password', '--disable-workspace-trust'];
    this.process = spawn(toolPath('CODE_SERVER'), [...profile, ...serve], { env, detached: true });
    this.origin = new Promise((resolve, reject) => {
      let output = '';
      const read = (chunk: Buffer) => {
        appendFileSync(logFile, chunk);
        output += chunk.toString();
        const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
        if (origin) resolve(origin);
      };
      this.process.stdout?.on('data', read);
      this.process.stderr?.on('data', read);
      this.process.on('exit', () => {
        reject(new Error(`code-server ended:\n${output}`));
      });
    });
    // Being detached, the server would outlive a Ctrl+C.
    process.once('SIGINT', () => void this.stop().finally(() => process.exit(130)));
  }

  /** Ends the whole process group: VS Code, its extension host and the language server. */
  async stop(): Promise<void> {
    const { pid, exitCode, signalCode } = this.process;
    if (pid === undefined || exitCode !== null || signalCode !== null) return;
    const ended = once(this.process, 'exit');
    process.kill(-pid, 'SIGTERM');
    await ended;
  }
}
