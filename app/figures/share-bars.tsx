import type { ReactNode } from 'react';
import { shares, sum } from '../../engine/arrays.ts';
import { countOf, formatCount } from '../../engine/words.ts';
import { Figure } from './figure.tsx';
import { percent } from './format.ts';
import { classItems, Legend } from './legend.tsx';
import { classColour } from './palette.ts';
import styles from './share-bars.module.css';

interface BarProps {
  classes: readonly string[];
  counts: readonly number[];
}

/** One bar, divided among the classes. */
function ShareBar({ classes, counts }: BarProps): ReactNode {
  return (
    <span className={styles.bar}>
      {shares(counts).map((share, k) => (
        <span
          key={k}
          style={{ width: `${100 * share}%`, background: classColour(k) }}
          data-tip={`${classes[k]}\n${countOf(counts[k], 'row')}, ${percent(share)}`}
        />
      ))}
    </span>
  );
}

interface Props {
  title: string;
  alt: string;
  classes: readonly string[];
  groups: readonly { name: string; counts: readonly number[] }[];
}

/** The mix of classes in each of several groups of rows. */
export function ShareBars({ title, alt, classes, groups }: Props): ReactNode {
  return (
    <Figure
      title={title}
      alt={alt}
      legend={<Legend items={classItems(classes)} />}
      table={() => ({
        columns: ['Class', ...groups.map(({ name }) => name)],
        rows: classes.map((name, k) => [
          name,
          ...groups.map(({ counts }) => formatCount(counts[k])),
        ]),
      })}
    >
      <div className={styles.groups}>
        {groups.map(({ name, counts }) => (
          <div key={name} className={styles.group}>
            <span>{name}</span>
            <ShareBar classes={classes} counts={counts} />
            <span className={styles.total}>{countOf(sum(counts), 'row')}</span>
          </div>
        ))}
      </div>
    </Figure>
  );
}
