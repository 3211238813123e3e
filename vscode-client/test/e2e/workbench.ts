import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { type Browser, chromium, type Frame, type Locator, type Page } from 'playwright-core';
import { CodeServer, toolPath } from './code-server';
import { Editor } from './editor';
import { eventually, PATIENCE_MS } from './eventually';

const OUTPUT = path.resolve(__dirname, '../../test-output', process.env.TEST_OUTPUT_FOLDER ?? '');

const REOPEN_MS = 20_000;

/** What bin/try gives a new user. */
export const PROFILE = JSON.parse(readFileSync(path.resolve(__dirname, '../../../examples/.vscode/settings.json'), 'utf8')) as Record<string, unknown>;

/** Only what a test needs to read the text and the files, and to stay off the network. */
const TEST_SETTINGS = {
  'nerode.firstFile': '',
  'breadcrumbs.enabled': false,
  'editor.fontSize': 15,
  'editor.stickyScroll.enabled': false,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'workbench.enableExperiments': false,
};

const OFFLINE_BROWSER = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export interface WorkbenchOptions {
  /** The open folder's files: name to text. */
  readonly files: Record<string, string>;
  readonly settings?: Record<string, unknown>;
  /** Changes to VS Code's environment. */
  readonly env?: NodeJS.ProcessEnv;
}

/** A VS Code window, driven by keys and mouse as a user would. Logs and screenshots go to test-output/. */
export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly folder: string,
    private readonly profile: string,
    readonly close: () => Promise<void>,
  ) {}

  static async launch(name: string, { files, settings, env = {} }: WorkbenchOptions): Promise<Workbench> {
    const logs = path.join(OUTPUT, 'logs', name);
    const home = mkdtempSync(path.join(tmpdir(), 'nerode-'));
    const folder = path.join(home, 'course');
    const profile = path.join(home, 'data');
    rmSync(logs, { recursive: true, force: true });
    mkdirSync(logs, { recursive: true });
    mkdirSync(folder);
    for (const [file, text] of Object.entries(files)) writeFileSync(path.join(folder, file), text);

    let server: CodeServer | undefined;
    let browser: Browser | undefined;
    const close = async () => {
      await browser?.close();
      await server?.stop();
      const liveLogs = path.join(profile, 'logs');
      if (existsSync(liveLogs)) cpSync(liveLogs, logs, { recursive: true });
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    };
    try {
      const logFile = path.join(logs, 'code-server.log');
      server = new CodeServer({ home, settings: { ...PROFILE, ...TEST_SETTINGS, ...settings }, env, logFile });
      const origin = await server.origin;
      browser = await chromium.launch({ executablePath: toolPath('CHROMIUM'), args: OFFLINE_BROWSER });
      const page = await browser.newPage({ viewport: { width: 1000, height: 600 }, deviceScaleFactor: 2 });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.request.post(`${origin}/login`, { form: { password: server.password }, maxRedirects: 0 });
      await page.goto(`${origin}/?${new URLSearchParams({ folder }).toString()}`);
      await page.locator('.explorer-item').first().waitFor();
      return new Workbench(page, folder, profile, close);
    } catch (error) {
      await close();
      throw error;
    }
  }

  async expectLens(text: string): Promise<void> {
    await this.page.locator('.codelens-decoration:visible', { hasText: text }).first().waitFor();
  }

  /** Opens a file of the folder in the active group. */
  async open(file: string): Promise<Editor> {
    await this.pickAfter('ControlOrMeta+p', path.join(this.folder, file), file);
    const editor = this.page.locator(`.editor-instance .monaco-editor[data-uri$="/${file}"]`);
    await editor.locator('.view-line').first().waitFor();
    return new Editor(this.page, editor);
  }

  /** Opens an untitled document in the given language. */
  async openUntitled(language: string): Promise<Editor> {
    await this.runCommand('File: New Untitled Text File');
    const editor = this.page.locator('.editor-instance .monaco-editor[data-uri^="untitled:"]');
    await editor.waitFor();
    await this.runCommand('Change Language Mode');
    await this.page.getByPlaceholder('Select Language Mode').waitFor();
    await this.pick(language, language);
    return new Editor(this.page, editor);
  }

  async runCommand(title: string): Promise<void> {
    await this.pickAfter('F1', `>${title}`, title);
  }

  /** Waits for the row of a quick pick that has this label, and clicks it. */
  async choose(label: string, timeout = PATIENCE_MS): Promise<void> {
    const exactLabel = this.page.locator('.label-name').getByText(label, { exact: true });
    await this.page.locator('.quick-input-list .monaco-list-row', { has: exactLabel }).first().click({ timeout });
    // Left where the row was, the mouse would rest on the text and bring up a hover.
    await this.page.mouse.move(0, 0);
  }

  /** Waits for the dialog that asks where to save, and takes the name that it suggests. */
  async saveAs(suggested: string): Promise<string> {
    const box = this.page.locator('.quick-input-box input');
    await eventually(async () => {
      assert.equal(await box.inputValue(), path.join(this.folder, suggested));
    });
    await this.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    return eventually(() => {
      const text = this.read(suggested);
      assert.notEqual(text, '');
      return text;
    });
  }

  read(file: string): string {
    return readFileSync(path.join(this.folder, file), 'utf8');
  }

  /** Waits for the visible webview that holds such an element. */
  webviewWith(selector: string): Promise<Frame> {
    return eventually(async () => {
      for (const frame of this.page.frames()) {
        if (frame.parentFrame() && (await frame.locator(selector).first().isVisible())) return frame;
      }
      throw new Error(`No webview has ${selector}.`);
    });
  }

  notification(text: string): Locator {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  /** Replaces the settings of the Remote tab, as saving their file would. */
  setMachineSettings(settings: Record<string, unknown>): void {
    writeFileSync(path.join(this.profile, 'Machine/settings.json'), JSON.stringify(settings));
  }

  /** What the Output view shows for Nerode. */
  extensionLog(): string {
    const logs = path.join(this.profile, 'logs');
    return readdirSync(logs, { recursive: true, encoding: 'utf8' })
      .filter((file) => path.basename(file) === 'Nerode.log')
      .map((file) => readFileSync(path.join(logs, file), 'utf8'))
      .join('');
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: path.join(OUTPUT, `${name}.png`), animations: 'disabled' });
  }

  /** Opens the quick pick again if it closes: VS Code focuses a new webview in its own time, which closes it. */
  private async pickAfter(key: string, typed: string, label: string): Promise<void> {
    await eventually(async () => {
      await this.page.keyboard.press(key);
      try {
        await this.pick(typed, label, REOPEN_MS);
      } catch (error) {
        await this.page.keyboard.press('Escape');
        throw error;
      }
    });
  }

  private async pick(typed: string, label: string, timeout = PATIENCE_MS): Promise<void> {
    await this.page.locator('.quick-input-box input').fill(typed, { timeout });
    await this.choose(label, timeout);
  }
}
