import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import snippets from '../../snippets.json';

const folder = mkdtempSync(path.join(tmpdir(), 'nerode-'));
after(() => {
  rmSync(folder, { recursive: true });
});

function nerode(args: string[], env: NodeJS.ProcessEnv = {}): string {
  const launcher = path.resolve(__dirname, '../../../bin/nerode');
  const { stdout, stderr } = spawnSync(launcher, args, { cwd: folder, env: { ...process.env, ...env }, encoding: 'utf8' });
  assert.notEqual(stdout, '', stderr);
  return stdout;
}

/** What a snippet leaves when the user tabs through it. */
function withDefaults(body: string[]): string {
  const defaults = new Map<string, string>();
  return body
    .join('\n')
    .replace(/\$\{(\d+)(?::([^}]*)|\|([^,]*)[^}]*)\}/g, (_, stop: string, text?: string, firstChoice?: string) => {
      defaults.set(stop, text ?? firstChoice ?? '');
      return `\${${stop}}`;
    })
    .replace(/\$\{(\d+)\}|\$(\d+)/g, (_, braced?: string, bare?: string) => defaults.get(braced ?? bare ?? '') ?? '')
    .replaceAll('\t', '  ');
}

test('a file name and a word beyond ASCII survive the C locale', () => {
  writeFileSync(path.join(folder, 'übung ε.grammar'), 'S -> αSβ | αβ\n');
  assert.match(nerode(['run', 'übung ε.grammar', 'ααββ'], { LC_ALL: 'C' }), /^accept/);
});

/** A check needs a block to stand in. */
const BLOCK_ABOVE: Record<string, string[]> = {
  check: snippets['NFA as edges'].body,
  'check-equal': snippets['NFA as edges'].body,
  'check-maps': snippets['Moore machine'].body,
};

for (const { prefix, body } of Object.values(snippets)) {
  test(`the snippet ${prefix} has nothing to correct`, () => {
    const file = `${prefix}.automaton`;
    writeFileSync(path.join(folder, file), `${withDefaults(BLOCK_ABOVE[prefix] ?? [])}\n${withDefaults(body)}\n`);
    const found = JSON.parse(nerode(['check', file, '--format', 'json'])) as { code: string; severity: string }[];
    // An NFA is meant to have choices.
    assert.deepEqual(found.filter(({ code, severity }) => !(code === 'nondeterministic' && severity === 'hint')), []);
  });
}
