/** Reading a file and growing a tree on it, at one and at ten times the size of Covertype. */
import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { median } from 'd3-array';
import { openTable } from '../../engine/experiment/session.ts';
import { formatCount } from '../../engine/words.ts';
import { finish } from '../../engine/work.ts';
import { nodeSession } from '../node-session.ts';
import { cacheFolder } from '../paths.ts';
import { type FileTiming, WORKERS } from './cases.ts';
import { watchMemory } from './memory.ts';
import { timePandas } from './scikit-learn.ts';

export const SCALE_COLUMNS = [
  'File',
  'Reading: ours, pandas',
  'Times as long',
  'Depth-10 tree: ours, scikit-learn',
  'Peak memory: ours, Python',
];

const MOST_TIMES_AS_LONG = 2.5;

/** As it is published: no header, 54 features, and the class from 1. */
function covertypeAsText(): Buffer {
  const { rowCount, columns } = finish(openTable(nodeSession(), { builtIn: 'covtype' }));
  const lineOf = (row: number): string =>
    `${columns.map(({ values, categories }) => values[row] + (categories ? 1 : 0)).join()}\n`;
  return Buffer.from(Array.from({ length: rowCount }, (_, row) => lineOf(row)).join(''));
}

async function timeOurs(browser: Browser, site: string, path: string): Promise<FileTiming> {
  const page = await browser.newPage();
  await page.goto(`${site}?workers=${WORKERS}`);
  await page.locator('input').setInputFiles(path);
  const memory = await watchMemory(browser);
  const times = await page.evaluate(() => window.bench.onFile());
  const megabytes = memory().peak;
  await page.close();
  return { ...times, megabytes };
}

/** The larger file is timed once, since the peer takes minutes over it. */
export async function* measureScale(
  browser: Browser,
  site: string,
  rounds: number,
): AsyncGenerator<string[]> {
  const [path, text] = [join(cacheFolder, 'bench-covertype.csv'), covertypeAsText()];
  for (const copies of [1, 10]) {
    writeFileSync(path, '');
    for (let copy = 0; copy < copies; copy++) appendFileSync(path, text);
    const sides: FileTiming[][] = [[], []];
    for (let round = 0; round < (copies === 1 ? rounds : 1); round++) {
      sides[0].push(await timeOurs(browser, site, path));
      sides[1].push(timePandas(path));
    }
    const both = (key: keyof FileTiming): number[] =>
      sides.map((side) => median(side, (it) => it[key]) ?? NaN);
    const shown = (key: keyof FileTiming, unit: string): string =>
      both(key)
        .map((it) => `${formatCount(it)} ${unit}`)
        .join(', ');
    const ratio = both('readMs')[0] / both('readMs')[1];
    yield [
      `${copies} × Covertype, ${formatCount(statSync(path).size / 1e6)} MB`,
      shown('readMs', 'ms'),
      `${ratio.toFixed(1)}, at most ${MOST_TIMES_AS_LONG}: ${ratio <= MOST_TIMES_AS_LONG ? 'met' : 'MISSED'}`,
      shown('treeMs', 'ms'),
      shown('megabytes', 'MB'),
    ];
  }
  rmSync(path);
}
