import type { ReactNode } from 'react';
import { contingencyTable, misplaced } from '../../../engine/metrics/purity.ts';
import { measureText } from '../../figures/clusters/measures.tsx';
import { explainLogLikelihood } from '../../figures/explain/clustering.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import { explainMisplaced } from './explain.ts';

export function LogLikelihood({ value, of }: { value: number; of: number }): ReactNode {
  return <Explained by={() => explainLogLikelihood(value, of)}>{measureText(value)}</Explained>;
}

export function Misplaced({
  groups,
  clusters,
}: Record<'groups' | 'clusters', ArrayLike<number>>): ReactNode {
  return (
    <Explained by={() => explainMisplaced(contingencyTable(groups, clusters, 2, 2))}>
      {misplaced(groups, clusters)}
    </Explained>
  );
}
