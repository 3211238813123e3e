import assert from 'node:assert/strict';
import type { Editor } from './editor';
import { eventually } from './eventually';
import { Preview } from './preview';
import { scenariosIn } from './scenario';
import type { Workbench } from './workbench';

const HOSTILE = ['<img src=x onerror=alert(1)>', '"];', '&lt;\\N'];

const FILES = {
  'typing.automaton': 'dfa Growing\n  start p\n  final q\n  p -> q : a\n  p -> q : b\n\ngrammar Other\n  S -> x\n',
  'dfa.automaton': 'dfa EndsIn1\n  start p\n  final q\n  p -> p : 0\n  p -> q : 1\n  q -> q : 1\n  q -> p : 0\n',
  'pda.automaton': `pda Matched
  start p
  final r
  bottom Z
  p -> p : a, Z / AZ; a, A / AA
  p -> q : b, A / ε
  q -> q : b, A / ε
  q -> r : ε, Z / Z
`,
  'tm.automaton': 'tm Flip\n  start scan\n  final done\n  scan -> scan : 0 / 1, R; 1 / 0, R\n  scan -> done : _ -> L\n',
  'sums.grammar': 'grammar Sums\n  E -> E+E | a\n',
  'puzzle.automaton': 'pcp Puzzle\n  b / ca\n  a / ab\n  ca / a\n  abc / c\n',
  'witness.automaton': 'dfa Short\n  start p\n  final q\n  p -> q : ")"\n  q -> p : "%41"\n\ngrammar G\n  S -> a\n  check Short == /")"/\n',
  'hostile.automaton': `nfa Hostile
  start "<img src=x onerror=alert(1)>"
  final "&lt;\\\\N"
  "<img src=x onerror=alert(1)>" -> "\\"];" : "<b>"
  "\\"];" -> "&lt;\\\\N" : a
`,
};

const scenario = scenariosIn('preview', { files: FILES, settings: { 'editor.codeLens': false } });

async function previewOf(workbench: Workbench, file: string, block: string): Promise<[Editor, Preview]> {
  await workbench.runCommand('View: Focus First Editor Group');
  const editor = await workbench.open(file);
  const preview = await Preview.open(workbench);
  await preview.expect('h1', [block]);
  return [editor, preview];
}

scenario('the picture follows the typing and the cursor, and outlasts a syntax error', async (workbench) => {
  const [editor, preview] = await previewOf(workbench, 'typing.automaton', 'Growing');
  await preview.expect('.node text', ['p', 'q']);
  await preview.expect('.edge text', ['a, b']);

  await editor.click('q : ‸b');
  await editor.press('End');
  await editor.type('\nlost -> ');
  await preview.frame.locator('#warning', { hasText: 'last good picture' }).waitFor();
  await preview.expect('.stale .node text', ['p', 'q']);

  await editor.type('q : a');
  await preview.expect('.node.warning text', ['lost']);
  await preview.expect('.node.cursor text', ['lost']);
  assert.ok(await preview.frame.locator('#warning').isHidden());

  await editor.press('Escape');
  await editor.click('S -> ‸x');
  await preview.expect('.node text', ['S', 'x']);
});

scenario('a click on a state goes to its text, after zooming and panning too', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'dfa.automaton', 'EndsIn1');
  const box = async () => (await preview.node('q').boundingBox()) ?? assert.fail('q is not drawn');
  const fitted = await box();
  await preview.press('Zoom out');
  assert.ok((await box()).width < fitted.width);

  const { x, y } = await box();
  const { mouse } = workbench.page;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x - 30, y, { steps: 3 });
  await mouse.up();
  assert.equal(Math.round(x - (await box()).x), 30);

  await preview.node('q').click();
  await workbench.page.locator('.statusbar', { hasText: 'Ln 6, Col 4 (1 selected)' }).waitFor();
  await preview.expect('.node.cursor text', ['q']);
});

scenario('a click is not lost if the marks change while the button is down', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'dfa.automaton', 'EndsIn1');
  await preview.node('p').hover();
  await workbench.page.mouse.down();
  await preview.type('0');
  await preview.expect('.node.active text', ['p']);
  await workbench.page.mouse.up();
  await preview.expect('.node.cursor text', ['p']);
});

scenario('a DFA steps by buttons and by keys', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'dfa.automaton', 'EndsIn1');
  await preview.type('011');
  await preview.expectStep('Step 0 of 3', { State: 'p', Input: '[0]11' });
  await workbench.page.keyboard.press('Enter');
  await preview.press('Step forward');
  await preview.expectStep('Step 2 of 3', { State: 'q', Input: '01[1]' });
  await preview.expect('.node.active text, .edge.active text', ['q', '1']);
  await workbench.page.keyboard.press('ArrowLeft');
  await preview.expectStep('Step 1 of 3', { State: 'p', Input: '0[1]1' });
  await preview.expect('#verdict', ['"011" is accepted: it leads to the final state q.']);
});

scenario('a PDA shows its stack, and the one move of an arrow that it took', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'pda.automaton', 'Matched');
  await eventually(async () => {
    assert.equal(await preview.frame.locator('#word').inputValue(), '', "another block's word is dropped");
  });
  await preview.type('aabb');
  await workbench.page.keyboard.press('Enter');
  await workbench.page.keyboard.press('Enter');
  await preview.expectStep('Step 2 of 5', { State: 'p', Input: 'aa[b]b', 'Stack, top first': 'AAZ' });
  await preview.expect('text.active', ['a, A / AA']);
  await workbench.screenshot('preview-pda');
});

scenario('a Turing machine shows its tape', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'tm.automaton', 'Flip');
  await preview.type('100');
  await preview.expectStep('Step 0 of 4', { State: 'scan', Tape: '[1]00' });
  await preview.press('Last step');
  await preview.expectStep('Step 4 of 4', { State: 'done', Tape: '01[1]' });
  await preview.press('Step back');
  await preview.expectStep('Step 3 of 4', { State: 'scan', Tape: '011[_]' });
  await workbench.screenshot('preview-tm');
});

/** Each tree's leaves from left to right, as they are drawn. */
async function leaves(preview: Preview): Promise<string> {
  const drawn = await preview.frame
    .locator('.terminal text')
    .evaluateAll((all) => all.map((leaf) => ({ x: leaf.getBoundingClientRect().x, text: leaf.textContent })));
  return drawn.sort((a, b) => a.x - b.x).map(({ text }) => text).join('');
}

scenario('an ambiguous word has two trees side by side, with their difference marked', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'sums.grammar', 'Sums');
  await preview.expect('.node.differs text', ['E', 'E', 'E', 'E']);
  assert.equal(await leaves(preview), 'a+a+a' + 'a+a+a');
  await preview.press('First step');
  await preview.expectStep('Step 0 of 5', { 'Left tree': 'E', 'Right tree': 'E' });
  await preview.expect('.node:not(.pending) text', ['E', 'E']);
});

scenario('a correspondence problem shows the dominoes of its solution', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'puzzle.automaton', 'Puzzle');
  await preview.expectStep('Step 5 of 5', { Top: 'abcaaabc', Bottom: 'abcaaabc' });
  await preview.expect('.number text', ['2', '1', '3', '2', '4']);
  await workbench.screenshot('preview-pcp');
});

scenario('hostile names stay text, in the picture and in the saved SVG', async (workbench) => {
  const [, preview] = await previewOf(workbench, 'hostile.automaton', 'Hostile');
  await preview.type('<b>');
  await preview.expect('.node text', HOSTILE);
  await preview.expectStep('Step 0 of 1', { State: HOSTILE[0] ?? '', Input: '[<b>]' });
  assert.equal(await preview.frame.locator('img, b').count(), 0);

  await preview.press('Save as SVG');
  const saved = await preview.frame.evaluate(
    (svg) => {
      const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
      return Array.from(parsed.querySelectorAll('.node text, img, parsererror'), (each) => each.textContent);
    },
    await workbench.saveAs('Hostile.svg'),
  );
  assert.deepEqual(saved.sort(), HOSTILE.toSorted());
});

scenario("one click opens a failed check's witness on the block that it is about", async (workbench) => {
  await workbench.runCommand('View: Focus First Editor Group');
  await workbench.runCommand('View: Close Editors in Other Groups');
  const editor = await workbench.open('witness.automaton');
  await editor.expectHover('check Short ‸==', /Open the witness in the preview/);
  await workbench.page.locator('.monaco-hover:visible').getByText('Open the witness in the preview').click();
  const preview = await Preview.find(workbench);
  await preview.expect('h1', ['Short']);
  await preview.expectStep('Step 0 of 3', { State: 'p', Input: '[)]%41)' });
  await eventually(async () => {
    assert.ok(await preview.frame.evaluate(() => document.hasFocus() && document.activeElement?.id === 'canvas'));
  });
  await workbench.page.keyboard.press('End');
  await preview.expectStep('Step 3 of 3', { State: 'q', Input: ')%41)' });
});
