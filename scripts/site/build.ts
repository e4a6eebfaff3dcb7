import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build } from 'vite';
import { messageOf, Problem } from '../../engine/problem.ts';
import { siteConfig } from '../../vite.config.ts';
import { OWN_FOLDER, ownFiles } from '../course/chapters.ts';
import { CONFIG_FILE } from '../course/config.ts';
import { readCourse } from '../course/course.ts';
import { readOwnData } from '../course/data.ts';
import type { Warn } from '../warn.ts';
import { checkTarget, publish } from './publish.ts';

export interface Written {
  title: string;
  chapters: string[];
  /** The course's own data sets, which anyone who can open the site can download. */
  data: { name: string; rows: number; label: string }[];
}

/** What the bundler knows of one failure. MDX adds its own `reason` and `line`. */
interface Failure {
  message: string;
  reason?: string;
  line?: number;
  id?: string;
}

/** The first failure, by file and line, without the bundler's stack trace. */
function explain(error: unknown, folder: string): Problem {
  const { errors: [first] = [] } = error as { errors?: (Failure | undefined)[] };
  const text = stripVTControlCharacters(first?.reason ?? first?.message ?? messageOf(error));
  const [cause] = text
    .trim()
    .replace(/^\[[A-Z_]+\] /, '')
    .split('\n');
  const place = [first?.id && relative(folder, first.id), first?.line && `line ${first.line}`];
  const prefix = place.filter(Boolean).join(', ') || 'The site could not be built';
  return new Problem(`${prefix}: ${cause}`);
}

/** Builds the course in `folder` into `target`, which is not touched unless all goes well. */
export async function writeSite(folder: string, target: string, warn: Warn): Promise<Written> {
  checkTarget(target);
  const { title, chapters } = readCourse(folder);
  const own = await readOwnData(folder);
  for (const { notes } of own) notes.forEach(warn);
  for (const id of ownFiles(folder, '.mdx').keys()) {
    if (chapters.some((it) => it.id === id)) continue;
    warn(
      `${OWN_FOLDER}/${id}.mdx is left out, since "chapters" in ${CONFIG_FILE} does not list it.`,
    );
  }

  // Whatever the shell says, readers get React's production build.
  process.env.NODE_ENV = 'production';
  const outDir = mkdtempSync(join(tmpdir(), 'understory-build-'));
  try {
    const config = siteConfig(folder, own);
    await build({
      ...config,
      configFile: false,
      logLevel: 'silent',
      build: { ...config.build, outDir, emptyOutDir: false },
    }).catch((error: unknown) => {
      throw explain(error, folder);
    });
    publish(outDir, target);
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
  return {
    title,
    chapters: chapters.map(({ id }) => id),
    data: own.map(({ name, dataSet: { shape, label } }) => ({ name, rows: shape[0], label })),
  };
}
