import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, Problem } from '../../engine/problem.ts';
import { quote } from '../../engine/words.ts';
import { OWN_FOLDER } from '../course/chapters.ts';
import { CONFIG_FILE } from '../course/config.ts';
import { writeSite } from '../site/build.ts';
import { portOf, serveFolder } from '../static-server.ts';
import type { Warn } from '../warn.ts';

const DEFAULT_PORT = '4173';
const LOOK_EVERY_MS = 500;

/** Changes when any file of the course does. Unlike a watcher, it sees a folder that is yet to come. */
function stampOf(folder: string): string {
  const own = join(folder, OWN_FOLDER);
  const statOf = (path: string): ReturnType<typeof statSync> =>
    statSync(path, { throwIfNoEntry: false });
  const names = statOf(own)?.isDirectory() ? readdirSync(own) : [];
  const paths = names.filter((name) => !name.startsWith('.')).map((name) => join(own, name));
  return [join(folder, CONFIG_FILE), ...paths].map((it) => [it, statOf(it)?.mtimeMs]).join();
}

/** Builds the course in `folder` and serves it, and builds it again when it changes. Returns its address. */
export async function serve(folder: string, warn: Warn, portText = DEFAULT_PORT): Promise<string> {
  const port = /^\d+$/.test(portText) ? Number(portText) : NaN;
  if (!(port <= 65535))
    throw new Problem(`PORT must be a number up to 65535, not ${quote(portText)}.`);

  // Not in the package, which may be read-only, or serving another course at the same time.
  const site = mkdtempSync(join(tmpdir(), 'understory-site-'));
  process.on('exit', () => rmSync(site, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

  let built = stampOf(folder);
  async function follow(): Promise<never> {
    for (;;) {
      await sleep(LOOK_EVERY_MS);
      if (built === (built = stampOf(folder))) continue;
      await writeSite(folder, site, warn).then(
        () => warn('The site is rebuilt.'),
        (error: unknown) => warn(messageOf(error)),
      );
    }
  }
  await writeSite(folder, site, warn);
  const server = await serveFolder(site, port).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Problem(`Port ${port} is in use. Choose another, as in PORT=${port + 1}.`);
  });
  void follow();
  return `http://localhost:${portOf(server)}/`;
}
