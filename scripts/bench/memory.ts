import { execFile } from 'node:child_process';
import type { Browser } from '@playwright/test';

/** In megabytes. */
export interface Memory {
  peak: number;
  last: number;
}

/**
 * Samples the resident memory of the largest renderer process, which holds a page's workers too.
 * The function that it gives ends the sampling.
 */
export async function watchMemory(browser: Browser): Promise<() => Memory> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  let [peak, last] = [0, 0];
  const timer = setInterval(() => {
    execFile('ps', ['-o', 'rss=', '-p', ids.join()], (_, kibibytes) => {
      last = (Math.max(...kibibytes.trim().split(/\s+/).map(Number)) * 1024) / 1e6;
      peak = Math.max(peak, last);
    });
  }, 250);
  return () => {
    clearInterval(timer);
    return { peak, last };
  };
}
