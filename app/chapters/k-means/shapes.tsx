import { type ReactNode, useMemo } from 'react';
import { isSwapped, misplaced } from '../../../engine/metrics/purity.ts';
import { asGrouped, bestClustering, type Frame } from '../../../engine/plane/clustering.ts';
import { PLANE } from '../../../engine/plane/shapes.ts';
import { voronoiRegions } from '../../../engine/plane/voronoi.ts';
import { Cost } from '../../figures/clusters/measures.tsx';
import { Plane } from '../../figures/clusters/plane.tsx';
import { FigureRow } from '../../figures/figure.tsx';
import { Choice } from '../../notebook/controls/choice.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useSettings } from '../../notebook/use-settings.ts';
import { shapes } from './point-sets.ts';

const OPTIONS = shapes.map(({ label }, value) => ({ value, label }));

/** So that a group keeps its colour from one picture to the other. */
function numberedLike(groups: readonly number[], found: Frame): Frame {
  if (!isSwapped(groups, found.assignments)) return found;
  const { centres, assignments, costs, cost } = found;
  return {
    centres: centres.toReversed(),
    assignments: assignments.map((k) => 1 - k),
    costs: costs.toReversed(),
    cost,
  };
}

export function Shapes(): ReactNode {
  const [{ shape }, change] = useSettings({ shape: 1 });
  const { points, groups } = shapes[shape];
  const truth = asGrouped(points, groups);
  const found = useMemo(() => numberedLike(groups, bestClustering(points, 2)), [points, groups]);
  return (
    <Panel
      subject="KMeans, k = 2"
      controls={
        <Choice
          label="Groups"
          options={OPTIONS}
          value={shape}
          onChange={(value) => change({ shape: value })}
        />
      }
      reading={
        <>
          k-means puts <strong>{misplaced(groups, found.assignments)}</strong> of {points.length}{' '}
          points with the wrong group. Its clusters cost <Cost parts={found.costs} />, and the true
          groups <Cost parts={truth.costs} />.
        </>
      }
    >
      <FigureRow>
        <Plane title="How the points were made" noun="Group" points={points} frame={truth} />
        <Plane
          title="What k-means finds"
          points={points}
          frame={found}
          regions={voronoiRegions(found.centres, PLANE)}
        />
      </FigureRow>
    </Panel>
  );
}
