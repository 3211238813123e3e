import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { findJava } from '../../src/find-java';
import { thisMachine } from '../../src/machine';
import { eventually } from './eventually';
import { scenariosIn } from './scenario';

// A PATH with only what code-server's launcher needs.
const pathWithoutJava = mkdtempSync(path.join(tmpdir(), 'nerode-path-'));
symlinkSync('/usr/bin/dirname', path.join(pathWithoutJava, 'dirname'));
after(() => {
  rmSync(pathWithoutJava, { recursive: true });
});

async function javaHome(): Promise<string> {
  const java = await findJava('', thisMachine);
  assert.ok('executable' in java);
  return path.dirname(path.dirname(java.executable));
}

const TYPO = 'dfa Typo\n  states idle\n  start idle\n  final idle\n  idle -> idel : push\n';

const scenario = scenariosIn('starting', {
  files: { 'typo.automaton': TYPO, 'options.automaton': TYPO, 'killed.automaton': TYPO },
  env: { PATH: pathWithoutJava, JAVA_HOME: undefined },
});

scenario('with no Java the user is told what to do, and filling in the setting starts the server', async (workbench) => {
  const editor = await workbench.open('typo.automaton');
  const message = workbench.notification('Nerode needs Java 17 or later, and found none.');
  await message.getByRole('button', { name: 'Download Java' }).waitFor();
  await workbench.screenshot('no-java');

  await message.getByRole('button', { name: 'Open Setting' }).click();
  const setting = workbench.page.locator('.setting-item-contents[data-key="nerode.java.home"]');
  await setting.locator('input').fill(await javaHome());
  await setting.and(workbench.page.locator('.is-configured')).waitFor();
  await workbench.page.getByRole('button', { name: /^Close Modal Editor/ }).click();
  await editor.expectSquiggles('error', ['idel']);
});

scenario('the restart command starts a new server, which analyses what is open', async (workbench) => {
  const editor = await workbench.open('typo.automaton');
  await workbench.runCommand('Nerode: Restart Language Server');
  await eventually(() => {
    assert.equal(workbench.extensionLog().match(/Starting Java/g)?.length, 2);
  });
  await editor.click('start idl‸e');
  await editor.type('d');
  await editor.expectSquiggles('error', ['idlde', 'idel']);
});

scenario('an option that Java refuses is named, and correcting it starts the server', async (workbench) => {
  const editor = await workbench.open('options.automaton');
  workbench.setMachineSettings({ 'nerode.java.home': await javaHome(), 'nerode.java.options': ['-Xmx2gigs'] });
  await workbench.notification('Java does not start with -Xmx2gigs.').waitFor();
  await editor.expectSquiggles('error', []);

  workbench.setMachineSettings({ 'nerode.java.home': await javaHome(), 'nerode.java.options': ['-Xmx2g'] });
  await editor.expectSquiggles('error', ['idel']);
  assert.match(workbench.extensionLog(), /-Xmx512m -XX:\+UseSerialGC -Xmx2g -jar /);
});

/** The servers that were started with this option, which no other process has. */
function serversWith(option: string): number[] {
  const found = spawnSync('pgrep', ['-f', '--', `${option} .*nerode.jar lsp`], { encoding: 'utf8' });
  return found.stdout.split('\n').filter(Boolean).map(Number);
}

scenario('a killed server is started again, and is given the unsaved text', async (workbench) => {
  const option = `-Dmark=${randomUUID()}`;
  const editor = await workbench.open('killed.automaton');
  workbench.setMachineSettings({ 'nerode.java.home': await javaHome(), 'nerode.java.options': [option] });
  const first = await eventually(() => {
    const [server] = serversWith(option);
    assert.ok(server);
    return server;
  });
  await editor.click('start idl‸e');
  await editor.type('d');
  await editor.expectSquiggles('error', ['idlde', 'idel']);

  process.kill(first, 'SIGKILL');
  await eventually(() => {
    assert.ok(serversWith(option).some((server) => server !== first));
  });
  await editor.click('final idl‸e');
  await editor.type('x');
  await editor.expectSquiggles('error', ['idlde', 'idlxe', 'idel']);
});
