import { area as areaShape, line } from 'd3-shape';
import type { ReactNode } from 'react';
import type { Point } from '../../engine/metrics/curves.ts';
import { Figure } from './figure.tsx';
import { amount } from './format.ts';
import { Legend } from './legend.tsx';
import styles from './line-chart.module.css';
import { Clipped } from './plot-marks.tsx';
import { type Area, type AxisSpec, Plot, PlotLabel } from './plot.tsx';

export interface Series {
  name: string;
  colour: string;
  points: readonly Point[];
  /** A solid line, unless said. */
  shape?: 'line' | 'dashes' | 'dot';
  /** A shaded range around it. */
  band?: readonly (readonly [x: number, low: number, high: number])[];
}

interface Props {
  title: string;
  alt: string;
  x: AxisSpec;
  y: AxisSpec;
  series: readonly Series[];
  /** How a value reads in a tooltip or the table, where it wants more digits than on the axis. */
  formatValue?: (value: number) => string;
  /** The x whose values are marked and written out. */
  cursor?: number;
  /** The curves fall, so there is room for a value above its mark on the right. */
  isFalling?: boolean;
  /** A curve may run off the top of the chart. */
  isClipped?: boolean;
  /** Called with the x that the reader points at while pressing. */
  onPick?: (x: number) => void;
  /** A level to compare the series with. */
  reference?: { name: string; value: number };
  height?: number;
  note?: ReactNode;
}

/** Series that share their x values. Pointing at an x reads them all. */
export function LineChart(props: Props): ReactNode {
  const { title, alt, x, y, series, cursor, onPick, reference, height, note } = props;
  const { formatValue = y.format ?? amount } = props;
  const formatX = x.format ?? amount;
  const xs = [...new Set(series.flatMap(({ points }) => points.map(([at]) => at)))].sort(
    (a, b) => a - b,
  );
  const lookups = series.map(({ points }) => new Map(points));
  const textsAt = (at: number): string[] =>
    lookups.map((lookup) => lookup.get(at)).map((it) => (it === undefined ? '' : formatValue(it)));
  const tipAt = (at: number): string =>
    [
      `${x.label}: ${formatX(at)}`,
      ...textsAt(at).flatMap((text, i) => (text ? `${series[i].name}: ${text}` : [])),
    ].join('\n');
  const traces = (area: Area): ReactNode =>
    series.map((it) => <Trace key={it.name} area={area} series={it} />);

  return (
    <Figure
      title={title}
      alt={alt}
      note={note}
      legend={
        series.length > 1 && <Legend items={series.map((it) => ({ shape: 'line', ...it }))} />
      }
      table={() => ({
        columns: [x.label, ...series.map(({ name }) => name)],
        rows: xs.map((at) => [formatX(at), ...textsAt(at)]),
      })}
    >
      <Plot x={x} y={y} height={height}>
        {(area) => (
          <>
            <Bands area={area} xs={xs} tipAt={tipAt} onPick={onPick} />
            <g pointerEvents="none">
              {reference && <Reference area={area} {...reference} format={formatValue} />}
              {series.map((it) => (
                <Spread key={it.name} area={area} series={it} />
              ))}
              {props.isClipped ? <Clipped area={area}>{traces(area)}</Clipped> : traces(area)}
              {cursor !== undefined && (
                <Cursor
                  area={area}
                  at={cursor}
                  series={series}
                  format={formatValue}
                  isFalling={props.isFalling}
                />
              )}
            </g>
          </>
        )}
      </Plot>
    </Figure>
  );
}

/** One series as a line or as dots. */
export function Trace({ area: { x, y }, series }: { area: Area; series: Series }): ReactNode {
  const { points, colour, shape = 'line' } = series;
  const placed = points.map(([at, value]): [number, number] => [x(at), y(value)]);
  if (shape === 'dot' || points.length === 1) {
    return placed.map(([cx, cy], i) => <circle key={i} cx={cx} cy={cy} r={3} fill={colour} />);
  }
  return <path className={styles[shape]} d={line()(placed) ?? ''} stroke={colour} />;
}

function Spread({ area: { x, y }, series }: { area: Area; series: Series }): ReactNode {
  const { band, colour } = series;
  const shape = areaShape<readonly number[]>(
    ([at]) => x(at),
    ([, low]) => y(low),
    ([, , high]) => y(high),
  );
  return band && <path d={shape(band) ?? ''} fill={colour} opacity={0.2} data-band />;
}

interface BandsProps extends Pick<Props, 'onPick'> {
  area: Area;
  xs: readonly number[];
  tipAt: (x: number) => string;
}

/** An unseen strip around each x, for the pointer to find. */
function Bands({ area: { x, width, height }, xs, tipAt, onPick }: BandsProps): ReactNode {
  const edges = [0, ...xs.slice(1).map((at, i) => (x(at) + x(xs[i])) / 2), width];
  return xs.map((at, i) => (
    <rect
      key={at}
      className={styles.band}
      x={edges[i]}
      width={Math.max(0, edges[i + 1] - edges[i])}
      height={height}
      data-tip={tipAt(at)}
      data-not-in-picture
      cursor={onPick && 'pointer'}
      onPointerDown={() => onPick?.(at)}
      onPointerEnter={({ buttons }) => buttons === 1 && onPick?.(at)}
    />
  ));
}

interface Marker {
  area: Area;
  format: (value: number) => string;
}

function Reference({
  area,
  name,
  value,
  format,
}: Marker & { name: string; value: number }): ReactNode {
  const level = area.y(value);
  return (
    <>
      <line className={styles.guide} x2={area.width} y1={level} y2={level} />
      <PlotLabel x={area.width} y={level + 15} anchor="end" colour="var(--ink-soft)">
        {`${name}: ${format(value)}`}
      </PlotLabel>
    </>
  );
}

function Cursor({
  area,
  at,
  series,
  format,
  isFalling,
}: Marker & Pick<Props, 'series' | 'isFalling'> & { at: number }): ReactNode {
  const marks = series
    .flatMap(({ colour, points }) =>
      points.filter(([x]) => x === at).map(([, value]) => ({ colour, value })),
    )
    .sort((a, b) => b.value - a.value);
  const left = area.x(at);
  // Curves mostly rise, which leaves room above a mark on its left and below it on its right.
  const isOnLeft = (rank: number): boolean =>
    rank === 0 && !isFalling ? left > 50 : left > area.width - 50;
  // The highest is written above its mark and the lowest below, so they never collide. A lone one
  // with no room on the left of a rising curve goes below too, unless the axis is there.
  const isBelow = (rank: number): boolean =>
    rank > 0 ||
    (marks.length === 1 && !isFalling && left <= 50 && area.y(marks[0].value) < area.height - 22);
  return (
    <>
      <line className={styles.guide} x1={left} x2={left} y2={area.height} />
      {marks.map(({ colour, value }, rank) => (
        <g key={rank} transform={`translate(${left} ${Math.max(0, area.y(value))})`}>
          <circle className={styles.mark} r={5} fill={colour} />
          {(rank === 0 || rank === marks.length - 1) && (
            <PlotLabel
              x={isOnLeft(rank) ? -8 : 8}
              y={isBelow(rank) ? 18 : -9}
              anchor={isOnLeft(rank) ? 'end' : 'start'}
            >
              {format(value)}
            </PlotLabel>
          )}
        </g>
      ))}
    </>
  );
}
