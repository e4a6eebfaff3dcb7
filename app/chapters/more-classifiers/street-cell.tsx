import type { ReactNode } from 'react';
import type { Point } from '../../../engine/metrics/curves.ts';
import { agreements, type Boundary, streetWidth } from '../../../engine/plane/classifying.ts';
import { countOf } from '../../../engine/words.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { Button } from '../../figures/button.tsx';
import { placeText, PointPlane } from '../../figures/clusters/point-plane.tsx';
import { decimal } from '../../figures/format.ts';
import { Handle } from '../../figures/handle.tsx';
import { Legend } from '../../figures/legend.tsx';
import { classColour, colours } from '../../figures/palette.ts';
import { Knob } from '../../figures/plot-marks.tsx';
import { Actions } from '../../notebook/controls/control.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { apart, CLASSES } from './point-sets.ts';
import { AXES, levelLine, machine, ON_THE_KERB, Rings, Street } from './street.tsx';

const FIRST_ENDS: Point[] = [
  [70, 88],
  [74, 12],
];

/** A penalty this light lets no point into the street. */
const widestJob = routineJob('boundaryOf', apart, machine(0.01));
const SUBJECT = 'The widest street';

function scaled({ weights: [a, b], intercept }: Boundary, by: number): Boundary {
  return { weights: [a * by, b * by], intercept: intercept * by };
}

/** With its margin as a distance, and facing whichever way gets more points right. */
function lineThrough([[x0, y0], [x1, y1]]: readonly Point[]): Boundary {
  const line: Boundary = { weights: [y0 - y1, x1 - x0], intercept: x0 * y1 - x1 * y0 };
  const wrong = agreements(line, apart).filter((it) => it < 0).length;
  return scaled(
    line,
    (2 * wrong > apart.points.length ? -1 : 1) / (Math.hypot(...line.weights) || 1),
  );
}

/** A boundary to place by hand, with the widest empty street that fits around it. */
export function StreetCell(): ReactNode {
  const [{ ends }, change] = useSettings({ ends: FIRST_ENDS });
  const widest = useJob(widestJob, undefined)?.result;
  if (!widest) return <Panel subject={SUBJECT} height={590} />;

  const line = lineThrough(ends);
  const distances = agreements(line, apart);
  const room = Math.min(...distances);
  const isClear = room > 0;
  const ringed = apart.points.filter((_, i) => distances[i] <= Math.max(0, room * ON_THE_KERB));
  const [width, most] = [2 * room, streetWidth(widest)].map((it) => decimal(it, 1));
  return (
    <Panel
      subject={SUBJECT}
      controls={
        <Actions>
          <Button onClick={() => change({ ends: levelLine(widest, 0, 38) })}>Widest street</Button>
        </Actions>
      }
      reading={
        isClear ? (
          <>
            Every point is on its own side, and the street is <strong>{width}</strong> wide.{' '}
            {width === most
              ? `None is wider, and ${countOf(ringed.length, 'point')} hold it in place.`
              : `The widest is ${most}.`}
          </>
        ) : (
          <>
            With <strong>{countOf(ringed.length, 'point')}</strong> on the wrong side, there is no
            street at all.
          </>
        )
      }
    >
      <PointPlane
        title="Two classes, and the room between them"
        alt="Two clouds of points, a straight boundary between them, and an empty street on either side of it."
        isInteractive
        axes={AXES}
        points={apart.points}
        colourOf={(i) => classColour(apart.labels[i])}
        facts={[
          { name: 'Class', of: (i) => CLASSES[apart.labels[i]] },
          { name: 'Distance on its own side', of: (i) => decimal(distances[i], 1) },
        ]}
        legend={
          <Legend
            items={[
              { name: 'Boundary', colour: colours.accent, shape: 'line' },
              isClear
                ? { name: 'Touches the street', colour: colours.ink, shape: 'ring' }
                : { name: 'On the wrong side', colour: colours.danger, shape: 'ring' },
            ]}
          />
        }
        under={(area) => (
          <Street
            area={area}
            boundary={isClear ? scaled(line, 1 / room) : line}
            hasWidth={isClear}
          />
        )}
      >
        {(area) => (
          <>
            <Rings area={area} points={ringed} colour={isClear ? colours.ink : colours.danger} />
            {ends.map((at, end) => (
              <Handle
                key={end}
                area={area}
                at={at}
                label={end === 0 ? 'One end of the boundary' : 'The other end of the boundary'}
                valueText={placeText(at)}
                onMove={(to) => change({ ends: ends.with(end, to) })}
              >
                <Knob />
              </Handle>
            ))}
          </>
        )}
      </PointPlane>
    </Panel>
  );
}
