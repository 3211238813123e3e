import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { promisify } from 'node:util';

/** What the search for Java needs to know of a computer, so that tests can describe any. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: Readonly<NodeJS.ProcessEnv>;
  readonly homeFolder: string;
  /** What `executable options -version` prints, or undefined if it is absent or fails. */
  versionBanner(executable: string, options?: string[]): Promise<string | undefined>;
}

export const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  homeFolder: homedir(),
  async versionBanner(executable, options = []) {
    try {
      const { stdout, stderr } = await promisify(execFile)(executable, [...options, '-version'], {
        cwd: __dirname, // where the server runs, so that a relative path in an option means the same
        timeout: 20_000,
        windowsHide: true,
      });
      return `${stderr}\n${stdout}`;
    } catch {
      return undefined;
    }
  },
};
