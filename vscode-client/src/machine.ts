import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { promisify } from 'node:util';

/** What the search for Java needs to know of a computer, so that tests can describe any. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: Readonly<NodeJS.ProcessEnv>;
  readonly homeFolder: string;
  /** What `executable -version` prints, or undefined if it is absent or fails. */
  versionBanner(executable: string): Promise<string | undefined>;
}

export const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  homeFolder: homedir(),
  async versionBanner(executable) {
    try {
      const { stdout, stderr } = await promisify(execFile)(executable, ['-version'], {
        timeout: 20_000,
        windowsHide: true,
      });
      return `${stderr}\n${stdout}`;
    } catch {
      return undefined;
    }
  },
};
