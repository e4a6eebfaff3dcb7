import type { ReactNode } from 'react';
import { piecesOf } from '../../../engine/models/cluster/graph.ts';
import { graphOf, linksOf } from '../../../engine/plane/power.ts';
import { countOf, formatCount } from '../../../engine/words.ts';
import { Links } from '../../figures/clusters/links.tsx';
import { PointPlane } from '../../figures/clusters/point-plane.tsx';
import { classColour } from '../../figures/palette.ts';
import { Panel } from '../../notebook/panel.tsx';
import { useGraph } from './use-graph.tsx';

export function NeighbourGraph(): ReactNode {
  const { points, groups, neighbours, controls } = useGraph(3);
  const graph = graphOf(points, neighbours);
  const pieces = piecesOf(graph);
  const count = new Set(pieces).size;
  const links = linksOf(graph);
  const bridges = links.filter(([from, to]) => groups[from] !== groups[to]);
  return (
    <Panel
      subject="A nearest-neighbour graph"
      controls={controls}
      reading={
        <>
          The graph is in <strong>{countOf(count, 'piece')}</strong>. Of its{' '}
          {countOf(links.length, 'link')},{' '}
          {bridges.length > 0 ? formatCount(bridges.length) : 'none'}{' '}
          {bridges.length > 1 ? 'cross' : 'crosses'} from one group to the other.
        </>
      }
    >
      <PointPlane
        title={`Each point linked to its nearest ${graph.perPoint}`}
        alt={`${points.length} points in two curved groups, linked into ${countOf(count, 'piece')}.`}
        note="A colour marks a piece, though past ten pieces the colours repeat. Links between the two groups are red."
        points={points}
        isFine
        colourOf={(i) => classColour(pieces[i])}
        facts={[
          { name: 'Piece', of: (i) => pieces[i] },
          { name: 'Links', of: (i) => graph.degrees[i] },
        ]}
        under={(area) => (
          <>
            <Links {...{ area, points, links }} />
            <Links {...{ area, points }} links={bridges} isMarked />
          </>
        )}
      />
    </Panel>
  );
}
