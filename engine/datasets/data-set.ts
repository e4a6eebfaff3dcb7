export interface Credit {
  citation: string;
  doi?: string;
  licence?: string;
  notice?: string;
}

export interface DataSet {
  title: string;
  /** The packed file in `public/data`. */
  file: string;
  label: string;
  /** Rows and columns, so that work can be judged long before the data is fetched. */
  shape: readonly [number, number];
  credit: Credit;
}
