import assert from 'node:assert/strict';
import { eventually } from './eventually';
import { scenariosIn } from './scenario';
import type { Workbench } from './workbench';

const JFLAP = `<structure><type>fa</type><automaton>
<state id="0" name="even"><initial/><final/></state><state id="1" name="odd"/>
<transition><from>0</from><to>1</to><read>a</read></transition>
<transition><from>1</from><to>0</to><read>a</read></transition>
</automaton></structure>`;

const scenario = scenariosIn('views', {
  files: {
    'checked.grammar': 'grammar Matched\n  S -> aSb | ab\n  check accepts aabb\n  check accepts aab\n',
    'unopened.grammar': 'S -> c\ncheck rejects c\n',
    'rename.grammar': 'S->aAb\nA->c\n',
    'steps.automaton': 'nfa First\n  start p\n  final q\n  p -> p : a\n  p -> q : a\n\ngrammar Second\n  S -> aSb | ab\n',
    'lost.automaton': 'nfa Lost\n  start p\n  final p\n  lost -> p : a\n',
    'parity.jff': JFLAP,
    'parity.automaton': '// Mine.\n',
  },
  settings: { 'editor.codeLens': false, 'editor.inlayHints.enabled': 'off' },
});

async function closeSideGroup(workbench: Workbench): Promise<void> {
  await workbench.runCommand('View: Focus First Editor Group');
  await workbench.runCommand('View: Close Editors in Other Groups');
}

scenario('rename respaces the rules that the longer name needs', async (workbench) => {
  const editor = await workbench.open('rename.grammar');
  await editor.expectHover('‸S->', /⇒/);
  await editor.click('a‸Ab');
  await editor.press('F2');
  await workbench.page.locator('.rename-input:focus').fill('Item');
  await editor.press('Enter');
  await editor.expectText(/^S *-> *a Item b\nItem *-> *c\n$/);
});

scenario('a JFLAP file is imported from the explorer without replacing a file, and exported again', async (workbench) => {
  await workbench.page.locator('.explorer-item', { hasText: 'parity.jff' }).click({ button: 'right' });
  const entry = workbench.page.getByRole('menuitem', { name: 'Import into Nerode' });
  const imported = workbench.page.locator('.monaco-editor[data-uri$="/parity-2.automaton"] .view-line');
  // A menu ignores the mouse for a moment after it opens, but not the keys.
  await entry.hover();
  await workbench.page.keyboard.press('Enter');
  await imported.first().waitFor();
  assert.match(workbench.read('parity-2.automaton'), /even +-> odd +: a/);
  assert.equal(workbench.read('parity.automaton'), '// Mine.\n');

  await workbench.runCommand('Nerode: Export…');
  await workbench.choose('JFLAP');
  assert.match(await workbench.saveAs('parity-2.jff'), /name="odd"/);
});

scenario('Show steps opens rendered Markdown beside the file, and a second use updates it', async (workbench) => {
  const editor = await workbench.open('steps.automaton');
  await editor.click('‸start p');
  await editor.applyAction('Show…');
  await workbench.choose('Show steps: Convert to DFA');
  await workbench.webviewWith('body:has(h1:has-text("First")) table');
  await workbench.webviewWith('figure svg text');

  await editor.click('‸aSb');
  await editor.applyAction('Show…');
  await workbench.choose('Show steps: Convert to CNF (Chomsky normal form)');
  await workbench.webviewWith('h1:has-text("Second")');
  assert.equal(await workbench.page.locator('.editor-group-container').count(), 2);
  assert.equal(await workbench.page.locator('.tab', { hasText: /^\s*Steps\s*$/ }).count(), 1);
  await workbench.screenshot('steps');
  await closeSideGroup(workbench);
});

scenario("a diagnostic's code opens its entry in the manual, and a setting changes its severity", async (workbench) => {
  const editor = await workbench.open('lost.automaton');
  await editor.expectHover('l‸ost ->', /unreachable-state/);
  await workbench.page.locator('.monaco-hover:visible .code-link').click();
  const manual = await workbench.webviewWith('#unreachable-state');
  await eventually(async () => {
    const top = await manual.locator('#unreachable-state').evaluate((entry) => entry.getBoundingClientRect().top);
    assert.ok(-5 < top && top < 100, `the entry is at ${top}`);
  });
  await manual.locator('a[href*="notation.md"]').first().click();
  await workbench.webviewWith('h2#machines');
  await closeSideGroup(workbench);

  workbench.setMachineSettings({ 'nerode.severity': { 'unreachable-state': 'error' } });
  await editor.expectSquiggles('error', ['lost']);
});

scenario("the Testing view has the workspace's checks, and follows an edit unasked", async (workbench) => {
  const editor = await workbench.open('checked.grammar');
  await editor.expectSquiggles('error', ['aab']);
  const inGutter = (result: string) => workbench.page.locator(`.glyph-margin-widgets .codicon-testing-${result}-icon`);
  await inGutter('failed').first().waitFor();
  await workbench.runCommand('Testing: Focus on Test Explorer View');
  const rows = workbench.page.locator('.test-explorer .monaco-list-row');
  const expectResult = (check: RegExp, result: string) =>
    rows.filter({ hasText: check }).locator(`.codicon-testing-${result}-icon`).waitFor();
  await eventually(async () => {
    await rows.and(workbench.page.locator('[aria-expanded="false"]')).evaluateAll((closed) => {
      for (const row of closed) row.querySelector<HTMLElement>('.monaco-tl-twistie')?.click();
    });
    assert.equal(await rows.count(), 7);
  });
  await expectResult(/accepts aabb/, 'passed');
  await expectResult(/accepts aab(?!b)/, 'failed');
  await expectResult(/rejects c/, 'failed');
  await workbench.screenshot('testing');

  await editor.click('‸S ->');
  await editor.press('End');
  await editor.type(' | aab');
  await expectResult(/accepts aab(?!b)/, 'passed');
  await inGutter('failed').first().waitFor({ state: 'hidden' });

  await editor.click('accepts aab‸b');
  await editor.type('a');
  await expectResult(/accepts aabab/, 'failed');
  await inGutter('failed').first().waitFor();
  await workbench.runCommand('Test: Run All Tests');
  await workbench.page.locator('.test-explorer .result-summary', { hasText: /1\/3/ }).waitFor();
});

scenario('the walkthrough opens a sample that has a picture', async (workbench) => {
  await workbench.runCommand('View: Toggle Panel Visibility');
  await workbench.runCommand('Welcome: Open Walkthrough...');
  await workbench.choose('Get Started with Nerode');
  await workbench.page.locator('.getting-started-step').getByText('Open a Sample').click();
  await workbench.page.locator('.monaco-editor[data-uri^="untitled:"]', { hasText: 'EndsIn01' }).waitFor();
  await workbench.page.locator('.getting-started-step', { hasText: 'See it and step through' }).click();
  await workbench.page.locator('.getting-started-step').getByText('Open Preview to the Side').click();
  await workbench.webviewWith('#canvas .node:has-text("q2")');
  await workbench.screenshot('walkthrough');
});
