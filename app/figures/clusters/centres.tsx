import type { ReactNode } from 'react';
import type { Portraits } from '../../../engine/insight/cluster-rows.ts';
import { countOf, formatCount } from '../../../engine/words.ts';
import { DataTable } from '../data-table.tsx';
import { explainClusterCost } from '../explain/clustering.ts';
import { Explained } from '../explain/explained.tsx';
import { Figure } from '../figure.tsx';
import { compact, titleWithUnit } from '../format.ts';
import { colours, wash } from '../palette.ts';
import styles from './clusters.module.css';
import { type DrawVector, measureText } from './measures.tsx';

function ClusterCost({ of: { costs, sizes }, k }: { of: Portraits; k: number }): ReactNode {
  return (
    <Explained by={() => explainClusterCost(k, costs[k], sizes[k])}>
      {costs[k] < 1e5 ? measureText(costs[k]) : compact(costs[k])}
    </Explained>
  );
}

/** A column for each centre. Along a row, the larger values are darker. */
export function CentreTable({ of }: { of: Portraits }): ReactNode {
  const { features, centres, sizes } = of;
  const rows = features.map((field, j) => {
    const values = centres.map((centre) => centre[j]);
    const least = Math.min(...values);
    const extent = Math.max(...values) - least || 1;
    return [
      <span className={styles.feature}>{titleWithUnit(field)}</span>,
      ...values.map((value) => (
        <span
          className={styles.shaded}
          style={{ background: wash(colours.accent, (value - least) / extent) }}
        >
          {measureText(value)}
        </span>
      )),
    ];
  });
  return (
    <Figure
      title="The centre of each cluster"
      note="Values are those of the feature vector, after any scaling. Along a row, larger ones are shaded more."
    >
      <DataTable
        label="Centres"
        maxHeight={460}
        columns={['Cluster', ...centres.map((_, k) => String(k))]}
        rows={[
          ['Rows', ...sizes.map(formatCount)],
          ['Cost', ...sizes.map((_, k) => <ClusterCost of={of} k={k} />)],
          ...rows,
        ]}
      />
    </Figure>
  );
}

/** Each centre as a picture, above a few of its rows. */
export function CentreTiles({ of, draw }: { of: Portraits; draw: DrawVector }): ReactNode {
  const { features, centres, sizes, members } = of;
  return (
    <Figure
      title="Each centre, above some rows of its cluster"
      isInteractive
      alt={`Drawings of ${centres.length} centres, whose clusters hold from ${formatCount(Math.min(...sizes))} to ${countOf(Math.max(...sizes), 'row')}.`}
      table={() => ({
        columns: ['Cluster', 'Rows', ...features.map(titleWithUnit)],
        rows: centres.map((centre, k) => [k, formatCount(sizes[k]), ...centre.map(measureText)]),
      })}
    >
      <ul className={styles.tiles}>
        {centres.map((centre, k) => (
          <li key={k}>
            <div className={styles.picture}>{draw(centre, colours.accent)}</div>
            <div className={styles.members}>
              {members[k].map((vector, i) => (
                <span key={i}>{draw(vector, colours.muted)}</span>
              ))}
            </div>
            <b>Cluster {k}</b>
            <span>{countOf(sizes[k], 'row')}</span>
            <span>
              cost <ClusterCost of={of} k={k} />
            </span>
          </li>
        ))}
      </ul>
    </Figure>
  );
}
