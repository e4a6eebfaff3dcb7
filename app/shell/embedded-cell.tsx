import { type ReactNode, Suspense, useEffect, useRef } from 'react';
import type { Chapter } from '../chapters/registry.ts';
import type { Embedding } from '../notebook/embed/embedding.ts';
import { PageContext } from '../notebook/page.ts';
import type { Route } from '../notebook/route.ts';
import { useNotebook } from '../notebook/store.ts';
import styles from './embedded-cell.module.css';
import { COMPONENTS } from './chapter-page.tsx';
import prose from './prose.module.css';
import { useLink } from './use-link.ts';

interface Props {
  chapter: Chapter;
  route: Route;
  embedding: Embedding;
}

/** One cell of a chapter, alone, for another page's iframe. It reads and keeps no saved work. */
export default function EmbeddedCell({ chapter, route, embedding }: Props): ReactNode {
  const { id, title, Content } = chapter;
  const { scope: visit, cells: original } = useLink(id, route.link);
  const scope = visit === id ? 'embed.0' : visit;
  const ref = useRef<HTMLElement>(null);
  useEffect(() => {
    // For a page that wants its frame to fit.
    const observer = new ResizeObserver(([{ target }]) =>
      parent.postMessage({ understory: 'height', height: target.clientHeight }, '*'),
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  const whole = `#/${id}/${route.cell}${route.link && `?s=${route.link}`}`;
  return (
    <main
      ref={ref}
      className={`${prose.article} ${styles.embedded}`}
      data-prose={embedding.hasProse}
    >
      <h1 className="visually-hidden">{title}</h1>
      {scope && (
        <PageContext
          key={scope}
          value={{ route: id, scope, guardsWork: true, embedding, only: route.cell, original }}
        >
          <Suspense>
            <Content components={COMPONENTS} />
            <Missing cell={route.cell} />
          </Suspense>
        </PageContext>
      )}
      <footer>
        From{' '}
        <a href={whole} target="_blank" rel="noreferrer">
          {title}
        </a>
        , in Understory
      </footer>
    </main>
  );
}

function Missing({ cell }: { cell: string }): ReactNode {
  const isThere = useNotebook(({ cells }) => cells.length > 0);
  return isThere || <footer role="alert">This chapter has no cell “{cell}”.</footer>;
}
