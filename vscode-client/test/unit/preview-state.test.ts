import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PreviewState } from '../../src/preview/preview-state';
import type { Picture, Run } from '../../src/preview/protocol';

const FILE = 'file:///a.automaton';

function picture(version: number, block: string, more: Partial<Picture> = {}): Picture {
  return { version, block, dot: `${block} ${version}`, notes: [], places: {}, marks: [{ id: 's0', role: 'cursor' }], ...more };
}

function run(word: string, number: number): { run: Run } {
  const step = { number, last: word.length, caption: '', rows: [] };
  return { run: { word, symbols: Array.from(word), answer: 'accept', verdict: '', step } };
}

test('an error while typing keeps the last good drawing, without its marks, even if the header is lost', () => {
  const state = new PreviewState();
  state.receive(FILE, picture(1, 'M'));
  const view = state.receive(FILE, picture(2, 'Above', { error: 'Expected an arrow.' }));
  assert.equal(view?.picture?.dot, 'M 1');
  assert.deepEqual(view.picture.marks, []);
  assert.equal(view.isStale, true);
});

test("a block with an error never borrows another block's drawing when the cursor moves into it", () => {
  const state = new PreviewState();
  state.receive(FILE, picture(1, 'M'));
  const view = state.receive(FILE, picture(1, 'N', { error: 'Expected an arrow.' }));
  assert.equal(view?.picture?.dot, 'N 1');
  assert.equal(view.warning, 'Expected an arrow.');
});

test('the word outlasts an edit, and is dropped in another block', () => {
  const state = new PreviewState();
  state.type('ab');
  state.receive(FILE, picture(1, 'M', run('ab', 0)));
  state.stepBy(1);
  assert.ok(state.receive(FILE, picture(2, 'Renamed', run('ab', 1))));
  assert.deepEqual(state.question, { word: 'ab', step: 1 });
  assert.equal(state.receive(FILE, picture(2, 'N', run('ab', 1))), undefined);
  assert.equal(state.receive(FILE, picture(2, 'N'))?.word, '');
});

test('a witness goes with the cursor to its block, and fills the box', () => {
  const state = new PreviewState();
  state.receive(FILE, picture(1, 'M'));
  state.open(['a', 'b']);
  assert.equal(state.receive(FILE, picture(1, 'N', run('ab', 0)))?.word, 'ab');
});

test('steps add up before they are answered, and stop at the ends', () => {
  const state = new PreviewState();
  state.type('abc');
  state.receive(FILE, picture(1, 'M', run('abc', 0)));
  for (const count of [-1, 1, 1, 1, 1, -1]) state.stepBy(count);
  assert.deepEqual(state.question, { word: 'abc', step: 2 });
});

test('another checked word starts afresh', () => {
  const state = new PreviewState();
  state.receive(FILE, picture(1, 'M', run('ab', 0)));
  state.stepBy(1);
  assert.equal(state.receive(FILE, picture(1, 'M', run('ba', 1))), undefined);
  assert.deepEqual(state.question, { step: undefined });
});
