// With the real Java and the real jar, since only Java can say whether it accepts an archive.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test, type TestContext } from 'node:test';
import { ClassArchive } from '../../src/class-archive';
import { findJava } from '../../src/find-java';
import JAVA_OPTIONS from '../../src/java-options.json';
import { thisMachine } from '../../src/machine';

const root = path.resolve(__dirname, '../../..');

async function installation(t: TestContext) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'nerode-'));
  t.after(() => {
    fs.rmSync(folder, { recursive: true });
  });
  assert.equal(spawnSync(path.join(root, 'bin/nerode'), ['--version']).status, 0);
  const jar = path.join(folder, 'nerode.jar');
  fs.copyFileSync(path.join(root, 'server/target/nerode.jar'), jar);
  const java = await findJava('', thisMachine);
  assert.ok('executable' in java);
  const storage = path.join(folder, 'storage');
  return { java: java.executable, jar, storage, archive: new ClassArchive(storage, java.executable, jar) };
}

test('Java loads the server from the archive, and a new jar gets a new one in its place', async (t) => {
  const { java, jar, storage, archive } = await installation(t);
  assert.deepEqual(await archive.options(), []);
  await archive.make(JAVA_OPTIONS);
  const args = [...(await archive.options()), ...JAVA_OPTIONS, '-Xlog:class+load:stderr', '-jar', jar, 'lsp'];
  const { stderr } = spawnSync(java, args, { encoding: 'utf8', input: '' });
  assert.match(stderr, /nerode\.lsp\.NerodeServer source: shared objects file/);

  fs.utimesSync(jar, 1000, 1000);
  assert.deepEqual(await archive.options(), []);
  await archive.make(JAVA_OPTIONS);
  assert.equal(fs.readdirSync(storage).length, 1);
});

test('an archive that is abandoned is never used', async (t) => {
  const { storage, archive } = await installation(t);
  const making = archive.make(JAVA_OPTIONS);
  archive.abandon();
  await assert.rejects(making);
  assert.deepEqual(fs.readdirSync(storage), []);
});
