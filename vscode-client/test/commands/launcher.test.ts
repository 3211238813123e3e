// bin/nerode in a scratch checkout, where Maven and Java are scripts that report how they were called.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { test, type TestContext } from 'node:test';

// Like Maven, it talks on stdout and leaves a jar that cannot run before the one that can.
const MAVEN = `echo "$*" >> builds; echo 'Maven talks'; cat > /dev/null
echo half > server/target/nerode.jar
[ -z "$BREAK_BUILD" ] || exit 1
sleep 0.2; echo whole > server/target/nerode.jar`;

const JAVA = `while [ "$1" != -jar ]; do shift; done
grep -q whole "$2" || exit 99
shift 2
case $1 in
  charmap) locale charmap ;;
  folder) pwd ;;
  *) printf '[%s]' "$@"; cat; exit "\${STATUS:-0}" ;;
esac`;

function scratchCheckout(t: TestContext) {
  const outside = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'nerode-')));
  t.after(() => {
    fs.rmSync(outside, { recursive: true });
  });
  const root = path.join(outside, 'my checkout');
  const write = (file: string, content: string) => {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), content, { mode: 0o755 });
  };
  fs.cpSync(path.resolve(__dirname, '../../../bin'), path.join(root, 'bin'), { recursive: true });
  for (const file of ['pom.xml', 'server/pom.xml', 'server/src/main/Main.java']) write(file, '');
  write('tools/mvn', `#!/bin/sh\n${MAVEN}`);
  write('jdk/bin/java', `#!/bin/sh\n${JAVA}`);
  write('jdk/bin/javac', '#!/bin/sh\necho "javac ${JAVAC_VERSION:-17.0.1}"');
  const link = path.join(outside, 'link');
  fs.symlinkSync('my checkout/bin/nerode', link);

  return {
    outside,
    root,
    builds: () => fs.readFileSync(path.join(root, 'builds'), 'utf8').trimEnd().split('\n'),
    /** Dates the jar and all sources in the past, the jar last, so that the next change is plainly newer. */
    age: () => {
      for (const file of fs.readdirSync(root, { recursive: true, encoding: 'utf8' })) {
        const time = file.endsWith('.jar') ? 2000 : 1000;
        fs.utimesSync(path.join(root, file), time, time);
      }
    },
    run: async (args: string[], env: NodeJS.ProcessEnv = {}, stdin = '') => {
      const tools = { PATH: `${root}/tools:${process.env.PATH ?? ''}`, JAVA_HOME: `${root}/jdk` };
      const child = spawn(link, args, { cwd: outside, env: { ...tools, ...env } });
      if (stdin) child.stdin.write(stdin);
      child.stdin.end();
      const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
      return { stdout, stderr, status: child.exitCode };
    },
  };
}

test('the first use builds, leaving stdin, stdout and the exit status to the command', async (t) => {
  const checkout = scratchCheckout(t);
  const result = await checkout.run(['run', 'two words', ''], { STATUS: '2' }, 'aabb');
  assert.deepEqual(result, { stdout: '[run][two words][]aabb', stderr: 'Building the server...\nMaven talks\n', status: 2 });
  assert.deepEqual(checkout.builds(), ['-q -B -Dmaven.test.skip=true package']);
});

test("the command runs in the caller's folder", async (t) => {
  const checkout = scratchCheckout(t);
  assert.equal((await checkout.run(['folder'])).stdout, `${checkout.outside}\n`);
});

test('it builds again only when a source has changed or gone', async (t) => {
  const checkout = scratchCheckout(t);
  const source = path.join(checkout.root, 'server/src/main/Main.java');
  await checkout.run(['info']);
  assert.equal((await checkout.run(['info'])).stderr, '');

  checkout.age();
  fs.writeFileSync(source, 'changed');
  await checkout.run(['info']);
  assert.equal(checkout.builds().length, 2);

  checkout.age();
  fs.rmSync(source);
  await checkout.run(['info']);
  assert.equal(checkout.builds().length, 3);
});

test('several started at once share one build', async (t) => {
  const checkout = scratchCheckout(t);
  const results = await Promise.all(['a', 'b', 'c'].map((word) => checkout.run([word])));
  assert.deepEqual(results.map(({ stdout }) => stdout), ['[a]', '[b]', '[c]']);
  assert.equal(checkout.builds().length, 1);
});

test('a failed build is reported, and what it left is never run', async (t) => {
  const checkout = scratchCheckout(t);
  const failed = await checkout.run(['info'], { BREAK_BUILD: '1' });
  assert.deepEqual([failed.status, failed.stdout], [1, '']);
  assert.match(failed.stderr, /the build failed/);
  assert.equal((await checkout.run(['info'])).stdout, '[info]');
});

test('a JAVA_HOME with no Java, or too old a one, is explained', async (t) => {
  const checkout = scratchCheckout(t);
  assert.match((await checkout.run([], { JAVA_HOME: checkout.outside })).stderr, /JAVA_HOME is .* no bin\/java/);
  assert.match((await checkout.run([], { JAVAC_VERSION: '1.8.0_402' })).stderr, /needs a JDK, version 17 or later/);
});

for (const locale of [{}, { LC_ALL: 'C' }, { LANG: 'POSIX' }, { LANG: 'xx_XX.UTF-8' }]) {
  test(`Java gets a UTF-8 locale in place of ${JSON.stringify(locale)}`, async (t) => {
    assert.equal((await scratchCheckout(t).run(['charmap'], locale)).stdout, 'UTF-8\n');
  });
}
