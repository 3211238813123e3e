// Starts dist/ afresh with what the extension ships: its bundle, the preview's, the server and the manual.
import { copyFileSync, cpSync, existsSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';

const jar = '../server/target/nerode.jar';
if (!existsSync(jar)) {
  console.error('The server is not built. Run bin/nerode --help, which builds it.');
  process.exit(1);
}

rmSync('dist', { recursive: true, force: true });
buildSync({
  entryPoints: ['src/extension.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  external: ['vscode'],
  format: 'cjs',
  platform: 'node',
  target: 'node20',
});
buildSync({
  entryPoints: ['webview/preview.ts', 'webview/preview.css', 'webview/diagrams.ts', 'webview/markdown.css'],
  outdir: 'dist/webview',
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
});
copyFileSync(jar, 'dist/nerode.jar');
cpSync('../docs', 'dist/docs', { recursive: true });
