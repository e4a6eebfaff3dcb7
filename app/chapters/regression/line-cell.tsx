import { mean } from 'd3-array';
import type { ReactNode } from 'react';
import type { FittedCurve } from '../../../engine/insight/regression.ts';
import { regressionMetrics } from '../../../engine/metrics/regression.ts';
import { titleOf } from '../../../engine/table/table.ts';
import { countOf } from '../../../engine/words.ts';
import { Button } from '../../figures/button.tsx';
import { Explained } from '../../figures/explain/explained.tsx';
import { explainMse } from '../../figures/explain/regression.ts';
import { Figure } from '../../figures/figure.tsx';
import { amount, decimal, rounded, signed } from '../../figures/format.ts';
import { Handle } from '../../figures/handle.tsx';
import { Legend } from '../../figures/legend.tsx';
import { Trace } from '../../figures/line-chart.tsx';
import { colours } from '../../figures/palette.ts';
import { Clipped, Knob } from '../../figures/plot-marks.tsx';
import { Plot } from '../../figures/plot.tsx';
import { RowDots } from '../../figures/regression/curve-plot.tsx';
import { Miss, MISS_KEY } from '../../figures/regression/marks.tsx';
import { Choice } from '../../notebook/controls/choice.tsx';
import { Actions } from '../../notebook/controls/control.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useSettings } from '../../notebook/use-settings.ts';
import { useQuestion } from '../../notebook/use-task.ts';
import { fewPatients } from './experiments.ts';

const SUBJECT = 'Least squares';
/** The body mass indices at which the line is held. */
const ENDS = [18, 40];
const HEIGHTS = { min: 0, max: 360, step: 1 };
const SHAPES = [
  { value: false, label: 'lines' },
  { value: true, label: 'squares' },
];

interface Line {
  intercept: number;
  slope: number;
}

function lineThrough([x0, y0]: readonly number[], [x1, y1]: readonly number[]): Line {
  const slope = (y1 - y0) / (x1 - x0);
  return { intercept: y0 - slope * x0, slope };
}

const heightAt = ({ intercept, slope }: Line, x: number): number => intercept + slope * x;

function errorOf(line: Line, { training }: FittedCurve): number {
  const actual = Float64Array.from(training, (it) => it.actual);
  return regressionMetrics(
    actual,
    Float64Array.from(training, ({ x }) => heightAt(line, x)),
  ).mse;
}

/** A line to fit by hand, with every miss on show. It starts flat, at the mean. */
export function LineCell(): ReactNode {
  const [{ moved, isSquared }, change] = useSettings({
    moved: null as number[] | null,
    isSquared: false,
  });
  const fitted = useQuestion('fittedCurve', fewPatients, ['bmi'])?.result;
  if (!fitted) return <Panel subject={SUBJECT} height={520} />;

  const { training, curve, x, label } = fitted;
  const heights = moved ?? ENDS.map(() => mean(training, (it) => it.actual) ?? 0);
  const line = lineThrough([ENDS[0], heights[0]], [ENDS[1], heights[1]]);
  const best = lineThrough(curve[0], curve[curve.length - 1]);
  const [error, least] = [line, best].map((it) => errorOf(it, fitted));
  const move = (end: number, height: number): void => change({ moved: heights.with(end, height) });
  const explained = (mse: number): ReactNode => (
    <Explained by={() => ({ ...explainMse(mse, training.length), rows: undefined })}>
      {rounded(mse)}
    </Explained>
  );
  return (
    <Panel
      subject={SUBJECT}
      experiment={fewPatients}
      controls={
        <>
          {ENDS.map((at, end) => (
            <Slider
              key={at}
              label={end === 0 ? 'Left end' : 'Right end'}
              help={`What the line predicts at a body mass index of ${at}.`}
              range={HEIGHTS}
              value={heights[end]}
              format={(it) => decimal(it, 0)}
              onChange={(height) => move(end, height)}
            />
          ))}
          <Choice
            label="Draw the misses as"
            options={SHAPES}
            value={isSquared}
            onChange={(it) => change({ isSquared: it })}
          />
          <Actions>
            <Button onClick={() => change({ moved: ENDS.map((at) => heightAt(best, at)) })}>
              Best line
            </Button>
          </Actions>
        </>
      }
      reading={
        <>
          With an intercept of {decimal(line.intercept, 1)} and a slope of {decimal(line.slope, 2)},
          the mean squared error is <strong>{explained(error)}</strong>.{' '}
          {error - least < 0.5 ? (
            'No line does better.'
          ) : (
            <>The best line has {explained(least)}.</>
          )}
        </>
      }
    >
      <Figure
        title={`${countOf(training.length, 'patient')}, and how far the line misses each`}
        alt={`Progression tends to rise with body mass index. The line runs from ${decimal(heights[0], 0)} to ${decimal(heights[1], 0)}.`}
        isInteractive
        legend={<Legend items={MISS_KEY} />}
        table={() => ({
          columns: [titleOf(x), titleOf(label), 'The line', 'Residual'],
          rows: training.map((it) => [
            amount(it.x),
            amount(it.actual),
            rounded(heightAt(line, it.x)),
            signed(it.actual - heightAt(line, it.x)),
          ]),
        })}
      >
        <Plot
          x={{ label: titleOf(x), domain: [ENDS[0] - 1, ENDS[1] + 1] }}
          y={{ label: titleOf(label), domain: [HEIGHTS.min, HEIGHTS.max] }}
          height={340}
        >
          {(area) => (
            <>
              <Clipped area={area}>
                {training.map((it) => (
                  <Miss
                    key={it.row}
                    area={area}
                    at={[it.x, it.actual]}
                    predicted={heightAt(line, it.x)}
                    isSquared={isSquared}
                  />
                ))}
                <Trace
                  area={area}
                  series={{
                    name: 'Line',
                    colour: colours.accent,
                    points: area.x.domain().map((at) => [at, heightAt(line, at)]),
                  }}
                />
              </Clipped>
              <RowDots area={area} of={fitted} rows={training} />
              {ENDS.map((at, end) => (
                <Handle
                  key={at}
                  area={area}
                  at={[at, heights[end]]}
                  label={end === 0 ? 'Left end of the line' : 'Right end of the line'}
                  valueText={decimal(heights[end], 0)}
                  onMove={([, height]) => move(end, height)}
                >
                  <Knob />
                </Handle>
              ))}
            </>
          )}
        </Plot>
      </Figure>
    </Panel>
  );
}
