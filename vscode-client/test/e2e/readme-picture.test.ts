import { scenariosIn } from './scenario';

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

const scenario = scenariosIn('readme-picture', {
  files: { 'homework.automaton': HOMEWORK },
  settings: {
    'editor.hover.above': false,
    'editor.lightbulb.enabled': 'off',
    'editor.occurrencesHighlight': 'off',
    'editor.renderLineHighlight': 'none',
    'window.commandCenter': false,
    'workbench.colorTheme': 'Default Dark Modern',
    'workbench.editor.enablePreview': false,
    'workbench.layoutControl.enabled': false,
  },
});

scenario('a DFA with a mistake does not stop the grammar below it from explaining a word', async (workbench) => {
  const editor = await workbench.open('homework.automaton');
  await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
  await workbench.page.setViewportSize({ width: 760, height: 520 });
  await editor.expectDistinctColours('‸grammar', '‸aSb', 'a‸Sb');
  await editor.expectSquiggles('error', ['idel']);
  await editor.expectHover('accepts a‸abb', /S ⇒ aSb ⇒ aabb/);
  await workbench.screenshot('readme');
});
