import { after, before, test } from 'node:test';
import { Workbench, type WorkbenchOptions } from './workbench';

type Scenario = (title: string, body: (workbench: Workbench) => Promise<void>) => void;

/** Gives a test file one window and a function that declares tests in it. A failure leaves a screenshot. */
export function scenariosIn(name: string, options: WorkbenchOptions): Scenario {
  let launching: Promise<Workbench>;
  before(() => (launching = Workbench.launch(name, options)));
  after(async () => (await launching).close());

  return (title, body) => {
    test(title, async () => {
      const workbench = await launching;
      try {
        await body(workbench);
      } catch (error) {
        await workbench.screenshot(`failed-${title.replace(/\W+/g, '-')}`);
        throw error;
      }
    });
  };
}
