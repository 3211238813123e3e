import { writeFile } from 'node:fs/promises';

/** Writes `stem.extension`, or else `stem-2.extension` and so on, and gives the path. No file is ever replaced. */
export async function writeNewFile(stem: string, extension: string, text: string): Promise<string> {
  for (let number = 1; ; number++) {
    const file = `${stem}${number === 1 ? '' : `-${number}`}.${extension}`;
    try {
      await writeFile(file, text, { flag: 'wx' });
      return file;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
