// Starts dist/ afresh with what the extension runs: its bundle and the server.
import { copyFileSync, existsSync, rmSync } from 'node:fs';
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
copyFileSync(jar, 'dist/nerode.jar');
