import { mean, sum } from 'd3-array';
import type { ReactNode } from 'react';
import type { Fitted, FittedCurve } from '../../../engine/insight/regression.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { titleOf } from '../../../engine/table/table.ts';
import { countOf, formatCount } from '../../../engine/words.ts';
import { ColumnChoice } from '../../cells/column-choice.tsx';
import { BarList } from '../../figures/bar-list.tsx';
import { Figure, FigureRow } from '../../figures/figure.tsx';
import { amount, rounded } from '../../figures/format.ts';
import { Trace } from '../../figures/line-chart.tsx';
import { Metric } from '../../figures/metric.tsx';
import { colours } from '../../figures/palette.ts';
import { Clipped } from '../../figures/plot-marks.tsx';
import { Plot } from '../../figures/plot.tsx';
import { RowDots } from '../../figures/regression/curve-plot.tsx';
import { axisFor, Miss } from '../../figures/regression/marks.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useSettings } from '../../notebook/use-settings.ts';
import { useProfile, useQuestion, useReport } from '../../notebook/use-task.ts';
import { FEATURES, LINEAR, linear, onDiabetes } from './experiments.ts';

/** A line on one feature, beside the flat line that ignores it. */
export function R2Cell(): ReactNode {
  const [{ column }, change] = useSettings({ column: 'bmi' });
  const experiment = onDiabetes(LINEAR, [column]);
  const run = useReport(experiment);
  const fitted = useQuestion('fittedCurve', experiment, [column])?.result;
  const columns = useProfile(linear)?.columns ?? [];
  return (
    <Panel
      subject="RegressionEvaluator"
      experiment={run?.about}
      isWide
      height={480}
      controls={
        <ColumnChoice
          label="Feature"
          fields={columns.flatMap(({ field }) => (FEATURES.includes(field.name) ? field : []))}
          value={column}
          onChange={(name) => change({ column: name })}
        />
      }
      reading={
        run && (
          <>
            On {countOf(run.result.testRows, 'patient')} that it has never seen, the line has an R²
            of{' '}
            <strong>
              <Metric name="r2" of={run.result} />
            </strong>{' '}
            and an RMSE of <Metric name="rmse" of={run.result} />.
          </>
        )
      }
    >
      {fitted && <Comparison of={fitted} />}
    </Panel>
  );
}

function Comparison({ of }: { of: FittedCurve }): ReactNode {
  const { heldOut, curve } = of;
  const level = mean(heldOut, (it) => it.actual) ?? 0;
  const flat = heldOut.map((it) => ({ ...it, predicted: level }));
  const squares = (rows: readonly Fitted[]): number =>
    sum(rows, (it) => (it.actual - it.predicted) ** 2);
  return (
    <>
      <FigureRow>
        <Misses
          title="Misses of the mean"
          of={of}
          rows={flat}
          line={curve.map(([x]) => [x, level])}
          colour={colours.muted}
        />
        <Misses
          title="Misses of the line"
          of={of}
          rows={heldOut}
          line={curve}
          colour={colours.accent}
        />
      </FigureRow>
      <BarList
        title="The misses, squared and added up"
        headings={['Prediction', 'Sum of squares']}
        format={formatCount}
        bars={[
          { name: 'The mean', value: squares(flat), colour: colours.training },
          { name: 'The line', value: squares(heldOut) },
        ]}
      />
    </>
  );
}

interface MissesProps {
  title: string;
  of: FittedCurve;
  rows: readonly Fitted[];
  line: readonly Point[];
  colour: string;
}

function Misses({ title, of, rows, line, colour }: MissesProps): ReactNode {
  return (
    <Figure
      title={title}
      alt={`${countOf(rows.length, 'held-out patient')}, each joined to a line that runs from ${rounded(line[0][1])} to ${rounded(line[line.length - 1][1])}.`}
      table={() => ({
        columns: [titleOf(of.x), titleOf(of.label), 'Predicted'],
        rows: rows.map((it) => [amount(it.x), amount(it.actual), rounded(it.predicted)]),
      })}
    >
      <Plot
        x={axisFor(
          of.x,
          rows.map((it) => it.x),
        )}
        y={axisFor(
          of.label,
          rows.map((it) => it.actual),
        )}
        height={230}
      >
        {(area) => (
          <>
            <Clipped area={area}>
              {rows.map((it) => (
                <Miss key={it.row} area={area} at={[it.x, it.actual]} predicted={it.predicted} />
              ))}
              <Trace area={area} series={{ name: title, colour, points: line }} />
            </Clipped>
            <RowDots area={area} of={of} rows={rows} />
          </>
        )}
      </Plot>
    </Figure>
  );
}
