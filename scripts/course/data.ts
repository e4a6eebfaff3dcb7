/** A course's own data sets: each CSV, read as the Lab would read it, and packed. */
import { openAsBlob } from 'node:fs';
import { relative } from 'node:path';
import { bookDataSets } from '../../engine/datasets/catalog.ts';
import type { DataSet } from '../../engine/datasets/data-set.ts';
import { messageOf, Problem } from '../../engine/problem.ts';
import type { Note } from '../../engine/table/file/question.ts';
import { readTable } from '../../engine/table/file/read.ts';
import { packTable } from '../../engine/table/packed.ts';
import { columnNamed } from '../../engine/table/table.ts';
import { quote } from '../../engine/words.ts';
import { OWN_FOLDER, ownFiles } from './chapters.ts';
import { CONFIG_FILE, type Config, readConfig } from './config.ts';

export interface OwnData {
  name: string;
  dataSet: DataSet;
  packed: Uint8Array;
  /** What the reader did with the file that its owner might not expect. */
  notes: string[];
}

function withSettings({ message, answers }: Note, name: string): string {
  if (answers.length === 0) return message;
  const offers = answers.map(({ label, overrides }) => `${label}: ${JSON.stringify(overrides)}`);
  return `${message} Choose with "data.${name}.read" in ${CONFIG_FILE}. ${offers.join(' | ')}`;
}

async function readOne(
  name: string,
  path: string,
  { title = name, label, credit = '', read }: Config['data'][string] = {},
): Promise<OwnData> {
  const reading = await readTable(await openAsBlob(path), { overrides: read });
  if ('question' in reading) throw new Problem(withSettings(reading.question, name));
  const { table, notes } = reading;
  const { rowCount, columns } = table;
  const dataSet: DataSet = {
    title,
    file: `${name}.table`,
    label: (label === undefined ? columns[columns.length - 1] : columnNamed(table, label)).name,
    shape: [rowCount, columns.length],
    credit: { citation: credit.replace(/\.$/, '') },
  };
  return {
    name,
    dataSet,
    packed: packTable(table),
    notes: notes.map((it) => withSettings(it, name)),
  };
}

export async function readOwnData(folder: string): Promise<OwnData[]> {
  const { data } = readConfig(folder);
  const files = ownFiles(folder, '.csv');
  const stray = Object.keys(data).find((name) => !files.has(name));
  if (stray !== undefined) {
    throw new Problem(
      `${CONFIG_FILE} describes ${quote(stray)}, but there is no ${OWN_FOLDER}/${stray}.csv.`,
    );
  }
  const all: OwnData[] = [];
  for (const [name, path] of files) {
    const file = relative(folder, path);
    if (Object.hasOwn(bookDataSets, name)) {
      throw new Problem(`Rename ${file}. There is a built-in data set called ${quote(name)}.`);
    }
    const settings = Object.hasOwn(data, name) ? data[name] : undefined;
    const own = await readOne(name, path, settings).catch((error: unknown) => {
      throw new Problem(`Cannot use ${file}. ${messageOf(error)}`);
    });
    all.push({ ...own, notes: own.notes.map((note) => `${file}: ${note}`) });
  }
  return all;
}
