import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';

const PREFIX = 'classes-';

/** The server's classes as one Java has parsed and verified them, which lets it start the server sooner. */
export class ClassArchive {
  private readonly making = new AbortController();

  constructor(
    private readonly folder: string,
    private readonly java: string,
    private readonly jar: string,
  ) {}

  /** The Java options that use it; none until it has been made. */
  async options(): Promise<string[]> {
    const file = await this.file().catch(() => undefined);
    // Java would read a path with a delimiter in it as two archives.
    return file !== undefined && !file.includes(path.delimiter) && existsSync(file) ? [`-XX:SharedArchiveFile=${file}`] : [];
  }

  /** Makes it in a short run of the server, unless it is there, and removes those of other jars and Javas. */
  async make(javaOptions: readonly string[]): Promise<void> {
    const file = await this.file();
    if (existsSync(file)) return;
    await fs.mkdir(this.folder, { recursive: true });
    // Under another name until it is whole: half an archive can crash Java.
    const part = `${file}.${String(process.pid)}`;
    try {
      const args = [`-XX:ArchiveClassesAtExit=${part}`, ...javaOptions, '-jar', this.jar, 'lsp', '--rehearse'];
      await promisify(execFile)(this.java, args, {
        cwd: path.dirname(this.jar),
        signal: this.making.signal,
        windowsHide: true,
      });
      await fs.rename(part, file);
    } finally {
      await fs.rm(part, { force: true });
    }
    const others = (await fs.readdir(this.folder)).filter(
      (name) => name.startsWith(PREFIX) && !name.startsWith(path.basename(file)),
    );
    // Windows refuses to remove one that another window's server has open.
    await Promise.allSettled(others.map((name) => fs.rm(path.join(this.folder, name))));
  }

  /** Ends the run that is making it, if there is one. */
  abandon(): void {
    this.making.abort();
  }

  /** An archive fits one build of Java and one jar, so its name changes with either. */
  private async file(): Promise<string> {
    const files = [this.java, this.jar];
    const stats = await Promise.all(files.map((file) => fs.stat(file)));
    const identity = JSON.stringify([files, stats.map(({ size, mtimeMs }) => [size, mtimeMs])]);
    return path.join(this.folder, `${PREFIX}${createHash('sha256').update(identity).digest('hex').slice(0, 16)}.jsa`);
  }
}
