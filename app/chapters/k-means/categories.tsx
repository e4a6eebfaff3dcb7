import type { ReactNode } from 'react';
import type { Point } from '../../../engine/metrics/curves.ts';
import { bestClustering } from '../../../engine/plane/clustering.ts';
import { listOf } from '../../../engine/words.ts';
import { CentreMark } from '../../figures/clusters/plane.tsx';
import { Figure } from '../../figures/figure.tsx';
import { decimal } from '../../figures/format.ts';
import { classColour } from '../../figures/palette.ts';
import { Plot, PlotLabel } from '../../figures/plot.tsx';
import { Choice } from '../../notebook/controls/choice.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useSettings } from '../../notebook/use-settings.ts';

const COMMUTERS = { bus: 22, car: 30, cycle: 12, train: 16, walk: 20 };
type Way = keyof typeof COMMUTERS;

const NUMBERINGS: readonly { label: string; ways: readonly Way[] }[] = [
  { label: 'by the alphabet', ways: ['bus', 'car', 'cycle', 'train', 'walk'] },
  { label: 'commonest first', ways: ['car', 'bus', 'walk', 'train', 'cycle'] },
  { label: 'slowest first', ways: ['walk', 'cycle', 'bus', 'car', 'train'] },
];
const OPTIONS = NUMBERINGS.map(({ label }, value) => ({ value, label }));

export function Categories(): ReactNode {
  const [{ numbering }, change] = useSettings({ numbering: 0 });
  const { ways } = NUMBERINGS[numbering];
  const codes = ways.flatMap((way, code) => new Array<number>(COMMUTERS[way]).fill(code));
  const { centres, assignments } = bestClustering(
    codes.map((code): Point => [code, 0]),
    2,
  );
  const clusters = ways.map((_, code) => assignments[codes.indexOf(code)]);
  const companyOf = (way: Way): string =>
    listOf(ways.filter((it, code) => it !== way && clusters[code] === clusters[ways.indexOf(way)]));
  return (
    <Panel
      subject="StringIndexer and KMeans"
      controls={
        <Choice
          label="Numbering"
          options={OPTIONS}
          value={numbering}
          onChange={(value) => change({ numbering: value })}
        />
      }
      reading={
        <>
          Numbered this way, walk is clustered with <strong>{companyOf('walk')}</strong>. The
          centres are at {listOf(centres.map(([at]) => decimal(at, 2)))}.
        </>
      }
    >
      <Figure
        title={`How ${codes.length} people get to work, in two clusters`}
        alt={`Bar chart. ${ways.map((way, code) => `${way} is ${code}, in cluster ${clusters[code]}`).join('; ')}.`}
        note="The two rings are the centres of the clusters."
        table={() => ({
          columns: ['Way', 'Number', 'People', 'Cluster'],
          rows: ways.map((way, code) => [way, code, COMMUTERS[way], clusters[code]]),
        })}
      >
        <Plot
          x={{
            label: 'The number given to it',
            domain: [-0.5, ways.length - 0.5],
            ticks: [...ways.keys()],
          }}
          y={{ label: 'People', domain: [0, 35] }}
          height={150}
        >
          {({ x, y, height }) => (
            <>
              {ways.map((way, code) => (
                <g
                  key={way}
                  data-tip={`${way}\n${COMMUTERS[way]} people, in cluster ${clusters[code]}`}
                >
                  <rect
                    x={x(code - 0.2)}
                    y={y(COMMUTERS[way])}
                    width={x(0.4) - x(0)}
                    height={height - y(COMMUTERS[way])}
                    fill={classColour(clusters[code])}
                  />
                  <PlotLabel x={x(code)} y={y(COMMUTERS[way]) - 6} anchor="middle">
                    {way}
                  </PlotLabel>
                </g>
              ))}
              {centres.map(([at], k) => (
                <g
                  key={k}
                  transform={`translate(${x(at)} ${height - 13})`}
                  data-tip={`Centre ${k}\n${decimal(at, 2)}`}
                >
                  <CentreMark k={k} />
                </g>
              ))}
            </>
          )}
        </Plot>
      </Figure>
    </Panel>
  );
}
