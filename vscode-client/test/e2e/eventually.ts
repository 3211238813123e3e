import { setTimeout as sleep } from 'node:timers/promises';

/** How long to wait before calling something broken. It bounds a hang and measures nothing. */
export const PATIENCE_MS = 90_000;

/** Repeats an attempt until it stops throwing, since VS Code signals the end of little that it does. */
export async function eventually<T>(attempt: () => T | Promise<T>, patience = PATIENCE_MS): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
