/**
 * `npm run bench [-- --rounds N --spark-rounds N name...]`: prints the tables of docs/performance.md.
 * With `--spark-rounds 0`, Spark is left out.
 */
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { listOf } from '../../engine/words.ts';
import { launchOptions } from '../browser/find.ts';
import { cacheFolder, projectRoot } from '../paths.ts';
import { installSpark } from '../spark/install.ts';
import { portOf, serveFolder } from '../static-server.ts';
import { races } from './cases.ts';
import { FEEL_COLUMNS, measureFeel } from './feel.ts';
import { RACE_COLUMNS, runRace } from './races.ts';
import { measureScale, SCALE_COLUMNS } from './scale.ts';
import { installScikitLearn } from './scikit-learn.ts';

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    'spark-rounds': { type: 'string', default: '1' },
  },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const sparkRounds = Number(values['spark-rounds']);
const names = [...new Set(races.map(({ kind }) => kind)), 'file', 'page'];
const areCounts = [rounds - 1, sparkRounds].every((it) => Number.isInteger(it) && it >= 0);
if (!areCounts || positionals.some((it) => !names.includes(it))) {
  console.error(
    `Give --rounds a whole number from 1 and --spark-rounds one from 0, and name any of ${listOf(names)}.`,
  );
  process.exit(1);
}
const isWanted = (name: string): boolean => positionals.length === 0 || positionals.includes(name);

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHead(columns: readonly string[]): void {
  console.log();
  printRow(columns);
  printRow(columns.map(() => '---'));
}

const wanted = races.filter((it) => isWanted(it.kind) && (it.peer !== 'Spark' || sparkRounds > 0));
const spark = wanted.some(({ peer }) => peer === 'Spark')
  ? ` Spark ${installSpark().version}, median of ${sparkRounds}.`
  : '';

const outDir = join(cacheFolder, 'bench-site');
await build({ root: projectRoot, logLevel: 'warn', build: { outDir, emptyOutDir: true } });
await build({
  root: join(projectRoot, 'scripts', 'bench'),
  configFile: join(projectRoot, 'vite.config.ts'),
  publicDir: join(projectRoot, 'public'),
  logLevel: 'warn',
  build: { outDir: join(outDir, 'races'), emptyOutDir: true },
});
const server = await serveFolder(outDir, 0);
const site = `http://127.0.0.1:${portOf(server)}/`;
const browser = await chromium.launch(launchOptions());

try {
  console.log(
    `${cpus().length} cores (${cpus()[0].model}), Chromium ${browser.version()}, scikit-learn ${installScikitLearn()}, medians of ${rounds}.${spark}`,
  );
  printHead(RACE_COLUMNS);
  for (const race of wanted) {
    printRow(await runRace(browser, `${site}races/`, race, rounds, sparkRounds));
  }
  if (isWanted('file')) {
    printHead(SCALE_COLUMNS);
    for await (const row of measureScale(browser, `${site}races/`, rounds)) printRow(row);
  }
  if (isWanted('page')) {
    printHead(FEEL_COLUMNS);
    (await measureFeel(browser, site, rounds)).forEach(printRow);
  }
} finally {
  await browser.close();
  server.close();
}
