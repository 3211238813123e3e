// Times `nerode compare` on one submission and on a class of them: node benchmarks/marking.mjs [submissions] [runs]
// Each submission is another DFA of 6 to 15 states for "the binary number is a multiple of 3", half of them with one
// move changed, and half saved by JFLAP. The reference is an expression. Times are of whole processes.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const [submissions = 1000, runs = 5] = process.argv.slice(2).map(Number);
const nerode = fileURLToPath(new URL('../bin/nerode', import.meta.url));

let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;

/** State s stands for the remainder s mod 3. */
function machine(mistaken) {
  const copies = 2 + below(4);
  const states = Array.from({ length: 3 * copies }, (_, state) => state);
  const moves = states.flatMap((from) => [0, 1].map((bit) => ({ from, bit, to: ((2 * from + bit) % 3) + 3 * below(copies) })));
  if (mistaken) moves[below(moves.length)].to = below(states.length);
  return { states, moves, finals: states.filter((state) => state % 3 === 0) };
}

const asText = ({ moves, finals }) =>
  `dfa Answer\nstart q0\nfinal q${finals.join(' q')}\n${moves.map(({ from, bit, to }) => `q${from} -> q${to} : ${bit}\n`).join('')}`;

const asJflap = ({ states, moves, finals }) =>
  [
    '<?xml version="1.0" encoding="UTF-8"?><structure><type>fa</type><automaton>',
    ...states.map((id) => `<state id="${id}" name="q${id}"><x>${90 * id}</x><y>90</y>${id === 0 ? '<initial/>' : ''}${finals.includes(id) ? '<final/>' : ''}</state>`),
    ...moves.map(({ from, bit, to }) => `<transition><from>${from}</from><to>${to}</to><read>${bit}</read></transition>`),
    '</automaton></structure>',
  ].join('\n');

const folder = mkdtempSync(path.join(tmpdir(), 'nerode-marking-'));

function mark(what) {
  const began = performance.now();
  const { stdout } = spawnSync(nerode, ['compare', 'reference.automaton', what, '--format', 'json'], { cwd: folder, maxBuffer: 2 ** 30 });
  return { seconds: (performance.now() - began) / 1000, rows: JSON.parse(stdout) };
}

const median = (results) => results.map(({ seconds }) => seconds).sort((a, b) => a - b)[Math.floor(results.length / 2)];

try {
  writeFileSync(path.join(folder, 'reference.automaton'), 'regex MultipleOf3 = (0+1(01*0)*1)*\n');
  mkdirSync(path.join(folder, 'class'));
  for (let i = 0; i < submissions; i++) {
    const [ending, print] = i % 2 === 0 ? ['automaton', asText] : ['jff', asJflap];
    writeFileSync(path.join(folder, 'class', `${i}.${ending}`), print(machine(i % 4 >= 2)));
  }
  execFileSync(nerode, ['--version']); // Builds the jar, if need be, before anything is timed.
  const [one, all] = [[], []];
  for (let run = 0; run < runs; run++) {
    one.push(mark('class/0.automaton'));
    all.push(mark('class'));
  }
  const verdicts = {};
  for (const { verdict } of all[0].rows) verdicts[verdict] = (verdicts[verdict] ?? 0) + 1;
  console.log(`1 submission: ${median(one).toFixed(2)} s (median of ${runs})`);
  console.log(`${submissions} submissions: ${median(all).toFixed(2)} s, ${(median(all) / median(one)).toFixed(1)} times as long`, verdicts);
} finally {
  rmSync(folder, { recursive: true });
}
