import type { ReactNode } from 'react';
import { drawnDigits, otherHands } from '../../../engine/datasets/drawn-digits.ts';
import { asDigitRow, evenlySpaced, pointsOfRow } from '../../../engine/datasets/pen-stroke.ts';
import { withParams } from '../../../engine/experiment/experiment.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { Button } from '../../figures/button.tsx';
import { Digit } from '../../figures/digit.tsx';
import { Figure, FigureRow } from '../../figures/figure.tsx';
import { Choice, ON_OFF } from '../../notebook/controls/choice.tsx';
import { ModelControls } from '../../notebook/controls/param-control.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { Trap } from '../../notebook/trap.tsx';
import { useExperiment, useSettings } from '../../notebook/use-settings.ts';
import styles from './digits.module.css';
import { softmax } from './experiments.ts';
import { Pad, type Strokes } from './pad.tsx';
import { Probability, ScoreTable } from './score-table.tsx';
import { type Scores, useScores } from './use-scores.ts';

const reader = withParams(softmax, { regParam: 0.001 });

const SAMPLES = [
  ...drawnDigits.map((strokes, digit) => ({ label: String(digit), strokes })),
  { label: '1, as a plain bar', strokes: otherHands.uprightOne },
  { label: '5, in one stroke', strokes: otherHands.oneStrokeFive },
];
const VERDICT = 'What the model says';
const OWN = -1;
const BLANK = [0, 0];
const SOURCES = [
  { value: OWN, label: 'your own' },
  ...SAMPLES.map(({ label }, value) => ({ value, label: `sample ${label}` })),
];

export function Draw(): ReactNode {
  const edited = useExperiment(reader);
  const [{ source, own, isBackwards, isTrapped }, change] = useSettings({
    source: 2,
    own: [] as Strokes,
    isBackwards: false,
    isTrapped: false,
  });
  const strokes = source === OWN ? own : SAMPLES[source].strokes;
  const points = evenlySpaced(strokes).map(([x, y]): Point => [x, isTrapped ? -y : y]);
  const row =
    points.length > 0 ? asDigitRow(isBackwards ? points.toReversed() : points) : undefined;
  const scores = useScores(edited.experiment, row);
  const write = (written: Strokes): void => change({ source: OWN, own: written });
  return (
    <Panel
      subject="PipelineModel.transform"
      experiment={edited.experiment}
      controls={
        <>
          <Choice
            label="Writing"
            options={SOURCES}
            value={source}
            onChange={(value) => change({ source: value })}
          />
          <Choice
            label="Backwards"
            help="Whether the same line is read from its end to its start."
            options={ON_OFF}
            value={isBackwards}
            onChange={(value) => change({ isBackwards: value })}
          />
          <ModelControls {...edited} names={['regParam']} />
        </>
      }
      reading={
        scores ? <Reading of={scores} /> : !row && 'Write one digit, from 0 to 9, on the pad.'
      }
      trap={
        <Trap
          mistake="Pass the model the pen’s positions just as the screen reports them."
          lesson="On a screen y grows downwards, and in the training rows it grows upwards. The model now gets every digit upside down, and nothing raises an error."
          isOn={isTrapped}
          onChange={(isOn) => change({ isTrapped: isOn })}
        />
      }
    >
      <FigureRow>
        <Figure
          title="Write here"
          tools={<Button onClick={() => write([])}>Clear</Button>}
          table={() => ({
            columns: ['Point', 'x', 'y'],
            rows: pointsOfRow(row ?? []).map((point, i) => [i + 1, ...point]),
          })}
        >
          <Pad
            strokes={strokes}
            isSample={source !== OWN}
            isBackwards={isBackwards}
            onChange={write}
          />
        </Figure>
        {scores ? (
          <ScoreTable title={VERDICT} of={scores} />
        ) : (
          <Figure title={VERDICT}>
            <p className={styles.blank}>Nothing yet.</p>
          </Figure>
        )}
      </FigureRow>
      <div className={styles.specimen}>
        <Digit stroke={row ?? BLANK} colour={row ? undefined : 'transparent'} size={72} />
        The row that the model gets: {row?.join(', ') ?? 'none yet'}.
      </div>
    </Panel>
  );
}

/** Two lines at most, so that the pad below it stays still between one stroke and the next. */
function Reading({ of }: { of: Scores }): ReactNode {
  return (
    <>
      The model reads this as <strong>{of.prediction}</strong>, with a probability of{' '}
      <Probability of={of} k={of.prediction} />.
    </>
  );
}
