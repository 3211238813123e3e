import { Preview } from './preview';
import { scenariosIn } from './scenario';

const scenario = scenariosIn('grammar-files', {
  files: { 'parser.y': "%token NUM\n%%\ne : e '+' e { $$ = $1 + $3; }\n  | NUM\n  ;\n" },
  settings: { 'editor.hover.above': false, 'workbench.activityBar.location': 'hidden', 'workbench.colorTheme': 'Default Dark Modern' },
});

scenario('a conflict in a yacc file has its input and both trees, and a quick fix mends it', async (workbench) => {
  const editor = await workbench.open('parser.y');
  await workbench.page.setViewportSize({ width: 1200, height: 620 });
  await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
  await editor.expectHover("e '‸+' e", /Open the witness in the preview/);
  await workbench.page.locator('.monaco-hover:visible').getByText('Open the witness in the preview').click();
  const preview = await Preview.find(workbench);
  await preview.frame.locator('.node.differs').first().waitFor();
  await editor.expectHover("e '‸+' e", /NUM/);
  await workbench.screenshot('yacc');

  await editor.click("e '‸+' e");
  await editor.applyAction('Declare %left');
  await editor.expectText(/%left '\+'\n%%\ne : e '\+' e \{ \$\$ = \$1 \+ \$3; \}/);
  await editor.expectSquiggles('warning', []);
});
