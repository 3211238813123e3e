import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findJava, type Java, type NoJava } from '../../src/find-java';
import { type Machine, thisMachine } from '../../src/machine';

const JAVA_8 = 'java version "1.8.0_402"\nJava(TM) SE Runtime Environment';
const JAVA_11 = 'openjdk version "11.0.22" 2024-01-16';
const JAVA_17 = 'openjdk version "17.0.15" 2025-04-15';
const JAVA_21 = 'openjdk version "21" 2023-09-19';

function machine(banners: Record<string, string>, env: NodeJS.ProcessEnv, platform: NodeJS.Platform = 'linux'): Machine {
  return { platform, env, homeFolder: '/home/me', versionBanner: (executable) => Promise.resolve(banners[executable]) };
}

function problemOf(result: Java | NoJava): string {
  assert.ok('problem' in result, `found ${JSON.stringify(result)}`);
  return result.problem;
}

const threeJavas = { '/set/bin/java': JAVA_17, '/env/bin/java': JAVA_17, '/usr/bin/java': JAVA_21 };
const homeAndPath = { JAVA_HOME: '/env', PATH: '/bin:/usr/bin' };

test('the setting comes first', async () => {
  assert.deepEqual(await findJava('/set', machine(threeJavas, homeAndPath)), { executable: '/set/bin/java', version: 17 });
});

test("the extension's own runtime comes after the setting and before the rest, if it is there", async () => {
  const withRuntime = machine({ ...threeJavas, '/own/bin/java': JAVA_21 }, homeAndPath);
  assert.deepEqual(await findJava('', withRuntime, '/own'), { executable: '/own/bin/java', version: 21 });
  assert.deepEqual(await findJava('/set', withRuntime, '/own'), { executable: '/set/bin/java', version: 17 });
  assert.deepEqual(await findJava('', machine(threeJavas, homeAndPath), '/own'), { executable: '/env/bin/java', version: 17 });
});

test('JAVA_HOME comes before a newer Java on the PATH', async () => {
  assert.deepEqual(await findJava(' ', machine(threeJavas, homeAndPath)), { executable: '/env/bin/java', version: 17 });
});

test('an old JAVA_HOME and an old Java early on the PATH are passed over', async () => {
  const banners = { '/env/bin/java': JAVA_8, '/bin/java': JAVA_11, '/usr/bin/java': JAVA_21 };
  assert.deepEqual(await findJava('', machine(banners, homeAndPath)), { executable: '/usr/bin/java', version: 21 });
});

test('a wrong setting is reported even where another Java would do', async () => {
  assert.match(problemOf(await findJava('/typo', machine(threeJavas, homeAndPath))), /is \/typo, where no Java runs/);
});

test('a setting that names an old Java says which version it is', async () => {
  assert.match(problemOf(await findJava('/old', machine({ '/old/bin/java': JAVA_8 }, {}))), /is \/old, which is Java 8\./);
});

test('with only old ones, the newest is named', async () => {
  const banners = { '/env/bin/java': JAVA_8, '/usr/bin/java': JAVA_11 };
  assert.match(problemOf(await findJava('', machine(banners, homeAndPath))), /only Java 11, at \/usr\/bin\/java\./);
});

test('with none, the message says what to do', async () => {
  assert.equal(
    problemOf(await findJava('', machine({}, {}))),
    'Nerode needs Java 17 or later, and found none. Install it and restart VS Code, or set nerode.java.home to its folder.',
  );
});

test('a relative path is never run', async () => {
  const banners = { java: JAVA_21, 'bin/java': JAVA_21, 'jdk/bin/java': JAVA_21 };
  assert.match(problemOf(await findJava('', machine(banners, { JAVA_HOME: 'jdk', PATH: ':.:bin' }))), /found none/);
  assert.match(problemOf(await findJava('jdk', machine(banners, {}))), /no Java runs/);
});

for (const setting of ['~/jdk', '/home/me/jdk/', '/home/me/jdk/bin', '/home/me/jdk/bin/java', '"/home/me/jdk"']) {
  test(`the setting may be written ${setting}`, async () => {
    const executable = '/home/me/jdk/bin/java';
    assert.deepEqual(await findJava(setting, machine({ [executable]: JAVA_17 }, {})), { executable, version: 17 });
  });
}

test('on macOS the setting may name the bundle', async () => {
  const executable = '/Library/temurin-21.jdk/Contents/Home/bin/java';
  const mac = machine({ [executable]: JAVA_21 }, {}, 'darwin');
  assert.deepEqual(await findJava('/Library/temurin-21.jdk', mac), { executable, version: 21 });
});

for (const env of [{ Path: 'C:\\Windows;"C:\\Program Files\\jdk\\bin"' }, { JAVA_HOME: 'C:\\Program Files\\jdk\\' }]) {
  test(`on Windows, java.exe is found by ${Object.keys(env).join()}`, async () => {
    const executable = 'C:\\Program Files\\jdk\\bin\\java.exe';
    assert.deepEqual(await findJava('', machine({ [executable]: JAVA_21 }, env, 'win32')), { executable, version: 21 });
  });
}

test('the version is read past a notice, and from an early-access build', async () => {
  const banner = 'Picked up JAVA_TOOL_OPTIONS: -Dlabel=my version "3"\r\nopenjdk version "26-ea" 2026-03-17';
  const found = await findJava('/jdk', machine({ '/jdk/bin/java': banner }, {}));
  assert.deepEqual(found, { executable: '/jdk/bin/java', version: 26 });
});

test('the Java that builds the project is found by running it', async () => {
  const found = await findJava('', thisMachine);
  assert.ok('version' in found && found.version >= 17, JSON.stringify(found));
});
