import type { ReactNode } from 'react';
import { sum } from '../../../engine/arrays.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { hinge } from '../../../engine/models/linear/hinge-loss.ts';
import { agreements, type Boundary, streetWidth } from '../../../engine/plane/classifying.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { placeText, PointPlane } from '../../figures/clusters/point-plane.tsx';
import { Explained } from '../../figures/explain/explained.tsx';
import type { Explanation } from '../../figures/explain/explanation.ts';
import { texNumber } from '../../figures/explain/workings.ts';
import { Figure, FigureRow } from '../../figures/figure.tsx';
import { decimal } from '../../figures/format.ts';
import { Handle } from '../../figures/handle.tsx';
import { Legend } from '../../figures/legend.tsx';
import { Trace } from '../../figures/line-chart.tsx';
import { classColour, colours } from '../../figures/palette.ts';
import { Clipped, Knob } from '../../figures/plot-marks.tsx';
import { Plot, PlotLabel } from '../../figures/plot.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { CLASSES, overlapping } from './point-sets.ts';
import { AXES, machine, ON_THE_KERB, Rings, Street } from './street.tsx';

const PENALTIES = [0.1, 0.3, 1, 3, 10, 30, 100, 300];
const FIRST_PLACE: Point = [122, 86];

function explainWidth(boundary: Boundary): Explanation {
  const squares = boundary.weights.map((it) => `${texNumber(Math.abs(it), 4)}^2`).join(' + ');
  return {
    title: 'Width of the street',
    meaning:
      'The margin climbs from −1 at one kerb to 1 at the other. The smaller the weights, the further that takes.',
    formulas: [
      `\\frac{2}{\\sqrt{w_1^2 + w_2^2}} = \\frac{2}{\\sqrt{${squares}}} = \\mathbf{${texNumber(streetWidth(boundary), 1)}}`,
    ],
  };
}

function explainHinge(losses: readonly number[]): Explanation {
  return {
    title: 'Mean hinge loss',
    meaning:
      'A point behind its own kerb costs nothing. Any other costs the amount by which its margin falls short.',
    formulas: [
      `\\frac{\\sum_i \\max(0,\\, 1 - y_i m_i)}{n} = \\frac{${texNumber(sum(losses), 2)}}{${losses.length}} = \\mathbf{${texNumber(sum(losses) / losses.length, 3)}}`,
    ],
  };
}

/** A support vector machine on classes that overlap, refitted as one point moves. */
export function HingeCell(): ReactNode {
  const [{ regParam, place }, change] = useSettings({ regParam: 10, place: FIRST_PLACE });
  const data = { points: [...overlapping.points, place], labels: [...overlapping.labels, 1] };
  const boundary = useJob(routineJob('boundaryOf', data, machine(regParam)), undefined)?.result;
  if (!boundary) return <Panel subject="LinearSVC" height={560} />;

  const scores = agreements(boundary, data);
  const losses = scores.map(hinge);
  const supports = data.points.filter((_, i) => scores[i] <= ON_THE_KERB);
  return (
    <Panel
      subject="LinearSVC"
      isWide
      controls={
        <Slider
          label="Penalty"
          code="regParam"
          help="How much a wide street is worth, against the points that it takes in."
          range={{ stops: PENALTIES }}
          value={regParam}
          onChange={(it) => change({ regParam: it })}
        />
      }
      reading={
        <>
          The street is{' '}
          <strong>
            <Explained by={() => explainWidth(boundary)}>
              {decimal(streetWidth(boundary), 1)}
            </Explained>
          </strong>{' '}
          wide, and rests on {supports.length} of the {data.points.length} points. The mean hinge
          loss is{' '}
          <Explained by={() => explainHinge(losses)}>
            {decimal(sum(losses) / losses.length)}
          </Explained>
          .
        </>
      }
    >
      <FigureRow>
        <PointPlane
          title="A street with trespassers"
          alt={`Two overlapping clouds of points, with ${supports.length} on or inside the street, or on the wrong side of it.`}
          isInteractive
          axes={AXES}
          points={data.points}
          colourOf={(i) => classColour(data.labels[i])}
          facts={[
            { name: 'Class', of: (i) => CLASSES[data.labels[i]] },
            { name: 'Hinge loss', of: (i) => decimal(losses[i], 2) },
          ]}
          legend={
            <Legend
              items={[
                { name: 'Support vector', colour: colours.ink, shape: 'ring' },
                { name: 'Yours to move', colour: classColour(1), shape: 'ring' },
              ]}
            />
          }
          under={(area) => <Street area={area} boundary={boundary} />}
        >
          {(area) => (
            <>
              <Rings area={area} points={supports} />
              <Handle
                area={area}
                at={place}
                label="Your point"
                valueText={placeText(place)}
                onMove={(to) => change({ place: to })}
              >
                <Knob colour={classColour(1)} />
              </Handle>
            </>
          )}
        </PointPlane>
        <Charges scores={scores} labels={data.labels} />
      </FigureRow>
    </Panel>
  );
}

/** The last of the points is the reader's. */
function Charges({
  scores,
  labels,
}: {
  scores: readonly number[];
  labels: readonly number[];
}): ReactNode {
  const [least, most] = [
    Math.min(-2, Math.floor(Math.min(...scores))),
    Math.max(4, Math.ceil(Math.max(...scores))),
  ];
  const xs = Array.from({ length: 10 * (most - least) + 1 }, (_, step) => least + step / 10);
  const curves = [
    {
      name: 'Hinge loss',
      colour: colours.accent,
      shape: 'line',
      points: xs.map((x): Point => [x, hinge(x)]),
    },
    {
      name: 'Log loss',
      colour: colours.muted,
      shape: 'dashes',
      points: xs.map((x): Point => [x, Math.log1p(Math.exp(-x))]),
    },
  ] as const;
  const own = scores[scores.length - 1];
  return (
    <Figure
      title="What each point is charged"
      alt={`The hinge loss falls in a straight line to 0 at the kerb, and stays there. Your point is charged ${decimal(hinge(own), 2)}.`}
      legend={<Legend items={curves} />}
      table={() => ({
        columns: ['Point', 'y · m', 'Hinge loss'],
        rows: scores.map((it, i) => [i + 1, decimal(it, 2), decimal(hinge(it), 2)]),
      })}
    >
      <Plot
        x={{ label: 'Margin on its own side, y · m', domain: [least, most], isWhole: true }}
        y={{ label: 'Loss', domain: [0, hinge(least)], isWhole: true }}
        height={280}
      >
        {(area) => (
          <>
            <rect
              x={area.x(-1)}
              width={area.x(1) - area.x(-1)}
              height={area.height}
              fill={colours.accent}
              fillOpacity={0.1}
            />
            <PlotLabel x={area.x(0)} y={16} anchor="middle" colour={colours.accent}>
              The street
            </PlotLabel>
            <Clipped area={area}>
              <Trace area={area} series={curves[1]} />
            </Clipped>
            <Trace area={area} series={curves[0]} />
            {scores.map((it, i) => (
              <circle
                key={i}
                cx={area.x(it)}
                cy={area.y(hinge(it))}
                r={4}
                fill={classColour(labels[i])}
                stroke="var(--surface)"
                data-tip={`y · m: ${decimal(it, 2)}\nHinge loss: ${decimal(hinge(it), 2)}`}
              />
            ))}
            <g transform={`translate(${area.x(own)} ${area.y(hinge(own))})`} pointerEvents="none">
              <Knob colour={classColour(1)} />
            </g>
          </>
        )}
      </Plot>
    </Figure>
  );
}
