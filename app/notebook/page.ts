import { createContext } from 'react';
import type { Settings } from '../../engine/saved/notebook.ts';
import type { Shared } from '../../engine/saved/schema.ts';
import type { Embedding } from './embed/embedding.ts';

/** The chapter or notebook that some cells are in. */
export interface Page {
  /** Its place in the address: `#/<route>/<cell>`. */
  route: string;
  /**
   * What its settings are filed under: a chapter's route for the reader's own work, `link.<n>`
   * for a link that they are looking at, and `lab.<id>` for a notebook.
   */
  scope: string;
  /** Nobody has checked how long its work takes, so whatever may be long waits for Run. */
  guardsWork?: boolean;
  /** Set inside another page's frame, where `only` is the one cell that is drawn. */
  embedding?: Embedding;
  only?: string;
  /** What Reset goes back to, by cell, where that is not the defaults. */
  original?: Readonly<Record<string, Settings | undefined>>;
  /** The name of the reader's own file, where its cells work on one. */
  fileName?: string;
  /** What a link to one of its cells carries. */
  share?: () => Shared;
}

export const PageContext = createContext<Page>({ route: '', scope: '' });

/** The whole address of a cell, with all that decides its numbers. */
export async function linkTo(route: string, cell: string, shared: Shared): Promise<string> {
  const { writeLink } = await import('../../engine/saved/link.ts');
  return new URL(`#/${route}/${cell}?s=${await writeLink(shared)}`, location.href).href;
}
