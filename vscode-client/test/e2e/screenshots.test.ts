import assert from 'node:assert/strict';
import { eventually } from './eventually';
import { Preview } from './preview';
import { scenariosIn } from './scenario';
import type { Workbench } from './workbench';

// The grammar comes last, so that its hover opens on empty lines and hides nothing.
const HOMEWORK = `dfa Turnstile
  states idle paid
  start idle
  final idle
  idle -> paid : coin
  idle -> idle : push
  paid -> paid : coin
  paid -> idel : push

grammar Matched
  S -> aSb | ab
  check accepts aabb
`;

const EXERCISE = `let L = { a^i b^j c^k | i = j or j = k }
  check is not regular

grammar Mine
  S -> Sc | aS | X | Y
  X -> aXb | ε
  Y -> bYc | ε
  allow ambiguous
  check == L
`;

const MACHINE = `// Even palindromes: push the first half,
// guess the middle, and match the rest.
pda Mirror
  start push
  final done
  bottom Z

  push -> push : a, ε / a
  push -> push : b, ε / b
  push -> pop  : ε, ε / ε
  pop  -> pop  : a, a / ε
  pop  -> pop  : b, b / ε
  pop  -> done : ε, Z / Z

  check accepts abba, ε
  check rejects abab
`;

const GRAMMAR = `// Sums and products. Nothing says
// which of the two binds tighter.
grammar Expression
  E -> E + E | E * E | ( E ) | id

  check accepts "id + id * id"
  check rejects "id + * id"

// The same words, each with one tree.
grammar Layered
  E -> E + T | T
  T -> T * F | F
  F -> ( E ) | id

  check is unambiguous
`;

const FAULTY = 'dfa Faulty\n  start p\n  final q\n  p -> q : a\n  p -> r : a, b\n  q -> q : a, b\n  lost -> q : a, b\n';

const scenario = scenariosIn('screenshots', {
  files: { 'exercise.grammar': EXERCISE, 'homework.automaton': HOMEWORK, 'mirror.automaton': MACHINE, 'expression.grammar': GRAMMAR, 'faulty.automaton': FAULTY },
  settings: {
    'editor.hover.above': false,
    'editor.lightbulb.enabled': 'off',
    'editor.occurrencesHighlight': 'off',
    'editor.renderLineHighlight': 'none',
    'window.commandCenter': false,
    'workbench.activityBar.location': 'hidden',
    'workbench.colorTheme': 'Default Dark Modern',
    'workbench.layoutControl.enabled': false,
  },
});

/** Waits until the drawing's text has the colour of the theme's own. */
async function useTheme(workbench: Workbench, preview: Preview, theme: string, kind: string): Promise<void> {
  workbench.setMachineSettings({ 'workbench.colorTheme': theme });
  await preview.frame.locator(`body[data-vscode-theme-kind="${kind}"]`).waitFor();
  await eventually(async () => {
    const label = preview.frame.locator('.node text').first();
    const editor = workbench.page.locator('.editor-instance .monaco-editor').first();
    assert.equal(
      await label.evaluate((text) => getComputedStyle(text).fill),
      await editor.evaluate((text) => getComputedStyle(text).color),
    );
  });
}

scenario('a DFA with a mistake does not stop the grammar below it from explaining a word', async (workbench) => {
  const editor = await workbench.open('homework.automaton');
  await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
  await workbench.page.setViewportSize({ width: 840, height: 570 });
  await editor.expectDistinctColours('‸grammar', '‸aSb', 'a‸Sb');
  await editor.expectSquiggles('error', ['idel']);
  await workbench.page.locator('.codelens-decoration', { hasText: 'unambiguous' }).waitFor();
  await editor.expectHover('accepts a‸abb', /S ⇒ aSb ⇒ aabb/);
});

scenario("an answer is checked against the exercise's set", async (workbench) => {
  await workbench.page.setViewportSize({ width: 1160, height: 600 });
  await workbench.runCommand('View: Close Editor');
  const editor = await workbench.open('exercise.grammar');
  await editor.expectSquiggles('error', ['== L']);
  const preview = await Preview.open(workbench);
  await editor.click('check ‸==');
  await preview.frame.locator('#verdict.fails').waitFor();
  await editor.expectHover('check ‸==', /"ac" is in Mine but not in L/);
  await workbench.screenshot('readme');
  await workbench.runCommand('View: Close Editors in Other Groups');
});

scenario("a run in a dark theme, opened from the header's lens", async (workbench) => {
  await workbench.page.setViewportSize({ width: 1040, height: 580 });
  await workbench.runCommand('View: Close Editor');
  await workbench.open('mirror.automaton');
  await workbench.page.locator('.codelens-decoration').getByText('Run', { exact: true }).click();
  const preview = await Preview.find(workbench);
  await preview.frame.locator('#word:focus').waitFor();
  await useTheme(workbench, preview, 'Dark Modern', 'vscode-dark');
  await preview.type('abbbba');
  for (let step = 0; step < 5; step++) await workbench.page.keyboard.press('Enter');
  await preview.expectStep('Step 5 of 8', { State: 'pop', Input: 'abbb[b]a', 'Stack, top first': 'baZ' });
  await workbench.page.mouse.move(0, 0);
  await workbench.screenshot('preview-dark');
});

scenario('two trees in a light theme', async (workbench) => {
  await workbench.runCommand('View: Focus First Editor Group');
  const editor = await workbench.open('expression.grammar');
  await workbench.runCommand('View: Close Other Editors in Group');
  const preview = await Preview.find(workbench);
  await useTheme(workbench, preview, 'Light Modern', 'vscode-light');
  await editor.click('accepts "id ‸+');
  await preview.expectStep('Step 5 of 5', { 'Left tree': 'id+id*id', 'Right tree': 'id+id*id' });
  await workbench.page.locator('.codelens-decoration', { hasText: 'unambiguous' }).waitFor();
  await workbench.page.mouse.move(0, 0);
  await workbench.screenshot('preview-light');
});

scenario('faults in a high-contrast theme', async (workbench) => {
  await workbench.open('faulty.automaton');
  const preview = await Preview.find(workbench);
  await useTheme(workbench, preview, 'Default High Contrast', 'vscode-high-contrast');
  await preview.expect('.node.error text, .edge.error text', ['p', 'a', 'a, b']);
  await workbench.screenshot('preview-contrast');
});
