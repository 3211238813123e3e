// The server's DOT through the preview's Graphviz: what neither side's own tests can see.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { instance } from '@viz-js/viz';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import type { Picture } from '../../src/preview/protocol';

const root = path.resolve(__dirname, '../../..');
const server = spawn(path.join(root, 'bin/nerode'), ['lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
const connection = createMessageConnection(server.stdout, server.stdin);
let files = 0;

before(async () => {
  connection.listen();
  await connection.sendRequest('initialize', { capabilities: {} });
});
after(() => {
  connection.dispose();
  server.stdin.end();
});

/** Opens a file, and gives a way to ask for its pictures. */
async function open(text: string) {
  const uri = `untitled:${files++}`;
  await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'nerode', version: 1, text } });
  return (line: number, word?: string) =>
    connection.sendRequest<Picture>('nerode/picture', { textDocument: { uri }, position: { line, character: 0 }, word });
}

for (const file of readdirSync(path.join(root, 'examples')).filter((name) => /\.(automaton|grammar)$/.test(name))) {
  test(`every block of ${file} is drawn, with each part that is marked or linked`, async () => {
    const text = readFileSync(path.join(root, 'examples', file), 'utf8');
    const ask = await open(text);
    const graphviz = await instance();
    const blocks = new Map<string, Picture>();
    for (const line of text.split('\n').keys()) {
      const picture = await ask(line);
      blocks.set(picture.block, picture);
    }
    assert.ok([...blocks.values()].some(({ dot }) => dot));
    for (const { block, dot, notes, marks, places } of blocks.values()) {
      if (dot === undefined) {
        assert.notDeepEqual(notes, [], `${block} is not drawn, and does not say why`);
        continue;
      }
      const svg = graphviz.renderString(dot, { format: 'svg' });
      for (const id of [...marks.map((mark) => mark.id), ...Object.keys(places)]) {
        assert.ok(svg.includes(`id="${id.replace(/\.\d+$/, '')}"`), `${block} has no ${id}`);
      }
    }
  });
}

const TREES = [
  { rules: 'E -> E+E | E*E | (E) | a | b | c', word: '(a+b*(c+a))*b+c*(a+(b*c+a)*b)+a', trees: 2 },
  { rules: 'E -> E+T | T\nT -> T*F | F\nF -> (E) | a | b | c', word: 'a*(b+c*(a+b))+(c+a)*b*c+a', trees: 1 },
  { rules: 'S -> aSbS | cSdS | ε', word: 'acabdbcabacdbdab', trees: 1 },
  { rules: 'S -> iS | iSeS | a | b', word: 'iiiaeibeiaeb', trees: 2 },
];

for (const { rules, word, trees } of TREES) {
  test(`the leaves of each tree of ${word} spell it from left to right, the first tree's first`, async () => {
    const { dot = '' } = await (await open(rules))(0, word);
    const { objects } = (await instance()).renderJSON(dot) as { objects: Record<string, string>[] };
    const leaves = objects
      .filter((node) => node.class === 'terminal')
      .sort((one, other) => parseFloat(one.pos ?? '') - parseFloat(other.pos ?? ''));
    assert.equal(leaves.map(({ label }) => label).join(''), word.repeat(trees));
    assert.ok(leaves.slice(0, word.length).every(({ name }) => name?.startsWith('a')));
  });
}
