import assert from 'node:assert/strict';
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

const scenario = scenariosIn('no-java', {
  files: { 'typo.automaton': 'dfa Typo\n  states idle\n  start idle\n  final idle\n  idle -> idel : push\n' },
  env: { PATH: pathWithoutJava, JAVA_HOME: undefined },
});

scenario('with no Java the user is told what to do, and filling in the setting starts the server', async (workbench) => {
  const java = await findJava('', thisMachine);
  assert.ok('executable' in java);

  const editor = await workbench.open('typo.automaton');
  const message = workbench.notification('Nerode needs Java 17 or later, and found none.');
  await message.getByRole('button', { name: 'Download Java' }).waitFor();
  await workbench.screenshot('no-java');

  await message.getByRole('button', { name: 'Open Setting' }).click();
  const setting = workbench.page.locator('.setting-item-contents[data-key="nerode.java.home"]');
  await setting.locator('input').fill(path.dirname(path.dirname(java.executable)));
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
