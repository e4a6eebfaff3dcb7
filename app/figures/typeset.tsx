import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactNode, useMemo } from 'react';
import styles from './typeset.module.css';

/** In line, because KaTeX can then break a long formula between its terms. */
export default function Typeset({ source }: { source: string }): ReactNode {
  const html = useMemo(
    () => katex.renderToString(`\\displaystyle ${source}`, { throwOnError: false }),
    [source],
  );
  return <span className={styles.formula} dangerouslySetInnerHTML={{ __html: html }} />;
}
