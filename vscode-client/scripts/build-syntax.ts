// Turns the TextMate grammar's YAML into the JSON that editors load, filling in each {{variable}}.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';

const source = readFileSync('../syntaxes/nerode.tmLanguage.yaml', 'utf8');
const { variables, ...grammar } = parse(source) as { variables: Record<string, string> };

function expand(pattern: string): string {
  return pattern.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
    const definition = variables[name];
    if (definition === undefined) throw new Error(`The grammar has no variable called ${name}.`);
    return `(?:${expand(definition)})`;
  });
}

const json = JSON.stringify(grammar, (_, value: unknown) => (typeof value === 'string' ? expand(value) : value), 2);
mkdirSync('dist', { recursive: true });
writeFileSync('dist/nerode.tmLanguage.json', `${json}\n`);
