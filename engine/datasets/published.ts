/** What only the build of a site knows. It puts other values in place of these. */
import type { DataSet } from './data-set.ts';

export interface PublishedFile {
  /** Under `data/`. It has a hash of the content in it, so a page never gets another version's. */
  path: string;
  bytes: number;
}

/** The course's own data sets, by name. */
export const ownDataSets: Readonly<Record<string, DataSet>> = {};

/** By the packed file's name. */
export const publishedFiles: Readonly<Record<string, PublishedFile | undefined>> = {};
