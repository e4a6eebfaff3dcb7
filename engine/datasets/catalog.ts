import type { DataSet } from './data-set.ts';
import { ownDataSets } from './published.ts';

const UCI = 'UCI Machine Learning Repository, CC BY 4.0';

const covertype: DataSet = {
  title: 'Covertype',
  file: 'covtype.table',
  label: 'Cover_Type',
  shape: [581_012, 55],
  credit: {
    citation: 'Blackard (1998)',
    doi: '10.24432/C50K5N',
    licence: UCI,
    notice: 'Copyright Jock A. Blackard and Colorado State University',
  },
};

export const bookDataSets = {
  iris: {
    title: 'Iris',
    file: 'iris.table',
    label: 'species',
    shape: [150, 5],
    credit: { citation: 'Fisher (1936)', doi: '10.24432/C56C76', licence: UCI },
  },
  adult: {
    title: 'Adult',
    file: 'adult.table',
    label: 'income',
    shape: [48_842, 15],
    credit: { citation: 'Becker and Kohavi (1996)', doi: '10.24432/C5XW20', licence: UCI },
  },
  pendigits: {
    title: 'Pen-Based Recognition of Handwritten Digits',
    file: 'pendigits.table',
    label: 'digit',
    shape: [10_992, 17],
    credit: { citation: 'Alpaydin and Alimoglu (1996)', doi: '10.24432/C5MG6K', licence: UCI },
  },
  covtype: covertype,
  'covtype-categorical': { ...covertype, shape: [581_012, 13] },
  diabetes: {
    title: 'Diabetes',
    file: 'diabetes.table',
    label: 'progression',
    shape: [442, 11],
    credit: {
      citation: 'Efron, Hastie, Johnstone and Tibshirani (2004), “Least Angle Regression”',
    },
  },
} satisfies Record<string, DataSet>;

/** The compiler knows only the book's names. A course's own pass `isDataSetName` too. */
export type DataSetName = keyof typeof bookDataSets;

/** The book's, and those that a course adds. To an Experiment they are all `builtIn`. */
export const dataSets: Record<DataSetName, DataSet> = { ...bookDataSets, ...ownDataSets };

export function isDataSetName(name: string): name is DataSetName {
  return Object.hasOwn(dataSets, name);
}
