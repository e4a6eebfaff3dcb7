import { useEffect, useState } from 'react';
import { messageOf, Problem } from '../../engine/problem.ts';
import type { Settings } from '../../engine/saved/notebook.ts';
import { tell } from '../notebook/messages.ts';
import { replaceSettings } from '../notebook/store.ts';
import { dropLink } from '../notebook/route.ts';

export interface Visit {
  /** Where the chapter's settings are, or undefined while a link is being read. */
  scope?: string;
  /** The settings that the link came with, by cell. */
  cells?: Readonly<Record<string, Settings>>;
  /** Goes back to the reader's own settings. Present while a link's are on show. */
  leave?: () => void;
}

let visits = 0;

/**
 * Shows a chapter with the settings that a link carries, in a scope of their own. The visit lasts
 * until the reader leaves it or the chapter, though the address may lose the link before then.
 */
export function useLink(route: string, link: string): Visit {
  const [opened, setOpened] = useState<Visit & { link: string }>();
  useEffect(() => {
    if (link === '') return undefined;
    let isWanted = true;
    import('../../engine/saved/link.ts')
      .then(async ({ readLink }) => {
        const shared = await readLink(link);
        if (!('cells' in shared)) throw new Problem('The link is for the Lab, not for a chapter.');
        if (!isWanted) return;
        const scope = `link.${++visits}`;
        replaceSettings(scope, shared.cells);
        setOpened({ link, scope, cells: shared.cells });
      })
      .catch((error: unknown) => {
        if (!isWanted) return;
        tell({ text: `${messageOf(error)} Nothing has been changed.`, isWarning: true });
        dropLink();
      });
    return () => void (isWanted = false);
  }, [link]);

  if (link !== '' && link !== opened?.link) return {};
  if (!opened) return { scope: route };
  const leave = (): void => {
    dropLink();
    setOpened(undefined);
  };
  return { scope: opened.scope, cells: opened.cells, leave };
}
