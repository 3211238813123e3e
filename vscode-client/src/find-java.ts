import path from 'node:path';
import type { Machine } from './machine';

const OLDEST_VERSION = 17;
const NEED = `Nerode needs Java ${OLDEST_VERSION} or later`;
const INSTALL = 'and restart VS Code, or set nerode.java.home to its folder.';
const CORRECT = 'Correct that setting, or clear it to search JAVA_HOME and the PATH.';

export interface Java {
  readonly executable: string;
  readonly version: number;
}

/** Why there is no Java to use, and what to do, in words for the user. */
export interface NoJava {
  readonly problem: string;
}

/**
 * Finds a Java that can run the server. A setting is obeyed or reported, never passed over.
 * An old JAVA_HOME is passed over, since it is often kept for another program's sake.
 * Before both JAVA_HOME and the PATH comes the runtime in the extension's own folder, if it has one that runs.
 */
export async function findJava(setting: string, machine: Machine, ownRuntime = ''): Promise<Java | NoJava> {
  const home = setting.trim();
  if (home !== '') {
    const java = await bestOf(executablesInHome(home, machine), machine);
    if (!java) return { problem: `${NEED}, but nerode.java.home is ${home}, where no Java runs. ${CORRECT}` };
    if (java.version >= OLDEST_VERSION) return java;
    return { problem: `${NEED}, but nerode.java.home is ${home}, which is Java ${java.version}. ${CORRECT}` };
  }

  const candidates = [
    ...[ownRuntime, machine.env.JAVA_HOME ?? ''].flatMap((folder) => executablesInHome(folder, machine)),
    ...executablesOnPath(machine),
  ];
  const java = await bestOf(candidates, machine);
  if (!java) return { problem: `${NEED}, and found none. Install it ${INSTALL}` };
  if (java.version >= OLDEST_VERSION) return java;
  return { problem: `${NEED}, but found only Java ${java.version}, at ${java.executable}. Install a newer one ${INSTALL}` };
}

/** The first that is new enough, or else the newest. */
async function bestOf(executables: string[], machine: Machine): Promise<Java | undefined> {
  // A relative path could lead into the open folder, which must not choose what runs.
  const absolute = executables.filter((executable) => pathsOf(machine).isAbsolute(executable));
  let newest: Java | undefined;
  for (const executable of new Set(absolute)) {
    const version = majorVersion((await machine.versionBanner(executable)) ?? '');
    if (version === undefined) continue;
    if (version >= OLDEST_VERSION) return { executable, version };
    if (!newest || version > newest.version) newest = { executable, version };
  }
  return newest;
}

/** Up to Java 8, versions were written 1.8.0. */
function majorVersion(banner: string): number | undefined {
  const digits = /^\S+ version "(?:1\.)?(\d+)/m.exec(banner)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Also takes what people give by mistake for a home: its bin folder, the program, or a macOS bundle. */
function executablesInHome(written: string, machine: Machine): string[] {
  const paths = pathsOf(machine);
  const program = programName(machine);
  const home = unquote(written).replace(/^~(?=[/\\]|$)/, () => machine.homeFolder);
  return [
    paths.join(home, 'bin', program),
    ...(machine.platform === 'darwin' ? [paths.join(home, 'Contents/Home/bin', program)] : []),
    paths.join(home, program),
    ...(paths.basename(home) === program ? [home] : []),
  ];
}

function executablesOnPath(machine: Machine): string[] {
  const paths = pathsOf(machine);
  const folders = (machine.env.PATH ?? machine.env.Path ?? '').split(paths.delimiter);
  return folders.map((folder) => paths.join(unquote(folder), programName(machine)));
}

/** Windows quotes a path when it is copied, and allows quotes in its variables. */
function unquote(text: string): string {
  return text.trim().replace(/^"(.*)"$/, '$1');
}

function pathsOf(machine: Machine): path.PlatformPath {
  return machine.platform === 'win32' ? path.win32 : path.posix;
}

function programName(machine: Machine): string {
  return machine.platform === 'win32' ? 'java.exe' : 'java';
}
