import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';
import { Preview } from './preview';
import { scenariosIn } from './scenario';
import { PROFILE } from './workbench';

const FIRST_FILE = String(PROFILE['nerode.firstFile']);
const FAILING = 'dfa Even\n  start e\n  final e\n  e -> o : a\n  o -> o : a\n  check == /(aa)*/\n  check rejects a\n';

const scenario = scenariosIn('calm', {
  files: {
    [FIRST_FILE]: readFileSync(path.resolve(__dirname, '../../../examples', FIRST_FILE), 'utf8'),
    'new.automaton': '',
    'elsewhere.grammar': 'S -> aS | b\ncheck accepts a\nU -> u\n',
    'cause.automaton': 'nfa M\n  start q0\n  final q5\n  q0 -> q1 : a\n  q1 -> q2 : b\n  q2 -> q3 : a\n  q3 -> q4 : b\n',
    'slip.automaton': 'dfa M\n  start q0\n  final q1\n  q0 -> q1 : a, b\n  q1 -> qo : a, b\n',
    'brackets.grammar': 'S -> SS | (S) | ε\n',
    'homework.automaton': 'regex R = a*b\n',
    'failing.automaton': FAILING,
  },
  settings: { 'nerode.firstFile': FIRST_FILE, 'editor.inlayHints.enabled': 'off', 'editor.hover.above': false },
});

scenario('the folder opens on an example with its preview, which survives a reload', async (workbench) => {
  let preview = await Preview.find(workbench);
  await preview.expect('h1', ['EndsIn01']);
  assert.ok(await workbench.page.locator('.part.auxiliarybar').isHidden());
  await workbench.expectLens('Convert…');
  await workbench.screenshot('calm-start');

  await workbench.page.reload();
  preview = await Preview.find(workbench);
  await preview.expect('h1', ['EndsIn01']);
  await preview.type('001');
  await preview.expectStep('Step 0 of 3', { State: 'q0', Input: '[0]01' });
  await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
  await workbench.runCommand('View: Focus First Editor Group');
});

scenario('a right machine is typed with no mark, and a line that is left unfinished gets one', async (workbench) => {
  const editor = await workbench.open('new.automaton');
  assert.deepEqual(await editor.typeWatching('dfa M\nstart q0\nfinal q1\nq0 -> q1 : a\nq1 -> q1 : a\nq1 ->'), [0]);
  await workbench.screenshot('calm-typing');
  await editor.press('Enter');
  await eventually(async () => {
    assert.equal(await workbench.page.locator('.squiggly-error').count(), 1);
  });
});

scenario('marks elsewhere stay while a line is typed', async (workbench) => {
  const editor = await workbench.open('elsewhere.grammar');
  await editor.expectSquiggles('error', ['a']);
  await editor.press('ControlOrMeta+End');
  assert.deepEqual(await editor.typeWatching('S -> bb'), [2]);
});

scenario('one cause has one warning, and what follows from it does not colour the picture', async (workbench) => {
  const editor = await workbench.open('cause.automaton');
  await editor.expectSquiggles('warning', ['nfa M']);
  const preview = await Preview.find(workbench);
  await preview.expect('.node text', ['q0', 'q1', 'q2', 'q3', 'q4', 'q5']);
  await preview.expect('.node.warning text', []);
  await workbench.screenshot('calm-cause');
});

scenario('the menu on a slip is short and begins with its repair', async (workbench) => {
  const editor = await workbench.open('slip.automaton');
  await editor.expectSquiggles('warning', ['qo']);
  await editor.click('q‸o');
  const titles = await editor.actions('Convert…');
  await workbench.screenshot('calm-menu');
  assert.equal(titles[0], 'Change to q0');
  assert.ok(titles.length <= 8 && new Set(titles).size === titles.length, titles.join('; '));
  await editor.press('Escape');
});

scenario("an ambiguity's hover says each thing once and fits, and a grammar with no header has its tables", async (workbench) => {
  const editor = await workbench.open('brackets.grammar');
  await editor.expectSquiggles('warning', ['SS']);
  await editor.expectHover('> ‸SS', /can be read as[^]*Open the witness/);
  await workbench.screenshot('calm-hover');
  const hover = workbench.page.locator('.monaco-hover:visible .monaco-hover-content');
  const text = await hover.innerText();
  for (const once of ['Open the witness', 'S ⇒ SS ⇒ S ⇒ ε']) assert.equal(text.split(once).length, 2, text);
  assert.ok(await hover.evaluate((box) => box.scrollHeight <= box.clientHeight + 1));

  await editor.click('| ‸ε');
  await editor.applyAction('Show…');
  await workbench.page.getByPlaceholder('Show for brackets').fill('SLR');
  await workbench.choose('Show the SLR(1) table');
  await workbench.webviewWith('td:has-text("⚠")');
  await workbench.screenshot('calm-table');
  await workbench.runCommand('View: Focus First Editor Group');
  await workbench.runCommand('View: Close Editors in Other Groups');
});

scenario('with the focus in the preview, Convert… adds a block below', async (workbench) => {
  const editor = await workbench.open('homework.automaton');
  const preview = await Preview.open(workbench);
  await preview.frame.locator('#word').click();
  await workbench.runCommand('Nerode: Convert…');
  await workbench.page.getByPlaceholder('Convert R').waitFor();
  await workbench.screenshot('calm-convert');
  await workbench.choose('Convert to DFA');
  await workbench.choose('Below, as a new block');
  await editor.expectText(/^regex R = a\*b\n\ndfa R_dfa\n/);
  await preview.expect('h1', ['R_dfa']);
  await workbench.screenshot('calm-added');
  await workbench.runCommand('View: Focus First Editor Group');
});

scenario("a failed comparison runs its witness on the user's machine, and a rejection is not green", async (workbench) => {
  const editor = await workbench.open('failing.automaton');
  await editor.expectSquiggles('error', ['== /(aa)*/']);
  await editor.click('/(a‸a)');
  const preview = await Preview.find(workbench);
  await preview.expect('h1', ['Even']);
  await preview.expectStep('Step 0 of 2', { State: 'e', Input: '[a]a' });
  const colour = () => preview.frame.locator('.node.active ellipse').first().evaluate((ring) => getComputedStyle(ring).stroke);
  const running = await colour();
  await preview.press('Last step');
  await preview.expect('.node.active text', ['o']);
  assert.notEqual(await colour(), running);
  await workbench.screenshot('calm-witness');

  await editor.click('rejects ‸a');
  await preview.frame.locator('#verdict.passes').waitFor();
  await workbench.screenshot('calm-rejects');
});
