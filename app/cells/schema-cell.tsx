import { type ReactNode, useId } from 'react';
import { sum } from '../../engine/arrays.ts';
import type { Experiment } from '../../engine/experiment/experiment.ts';
import type { ColumnProfile, DataProfile } from '../../engine/insight/describe.ts';
import { titleOf } from '../../engine/table/table.ts';
import { countOf, formatCount } from '../../engine/words.ts';
import { type Bar, BarList } from '../figures/bar-list.tsx';
import styles from '../figures/column-table.module.css';
import { DataTable } from '../figures/data-table.tsx';
import { Figure, FigureRow, FigureStack } from '../figures/figure.tsx';
import { classColour, colours } from '../figures/palette.ts';
import { Ridgelines } from '../figures/ridgelines.tsx';
import { GAP } from '../figures/stages/text.ts';
import { Panel } from '../notebook/panel.tsx';
import { useSettings } from '../notebook/use-settings.ts';
import { useProfile } from '../notebook/use-task.ts';

const MOST_BARS = 10;

/** A column's categories with their numbers of rows, commonest first. */
export function categoryCounts({ field, distribution }: ColumnProfile): Bar[] {
  return (field.categories ?? [])
    .map((name, code) => ({ name, value: sum(distribution.countsByClass.map((it) => it[code])) }))
    .sort((a, b) => b.value - a.value);
}

/** The type, the variety and the gaps of every column, and the values of any one. */
export function SchemaCell({
  experiment,
  start,
}: {
  experiment: Experiment;
  start: string;
}): ReactNode {
  const [{ column }, change] = useSettings({ column: start });
  const group = useId();
  const profile = useProfile(experiment);
  const chosen = profile?.columns.find(({ field }) => field.name === column);
  return (
    <Panel subject="Schema" height={600} reading={profile && <Reading {...profile} />}>
      {profile && chosen && (
        <FigureRow>
          <Figure title="The columns: choose one">
            <DataTable
              label="Schema"
              columns={['Column', 'Type', 'Distinct', 'Missing']}
              wordColumns={2}
              marked={profile.columns.indexOf(chosen)}
              rows={profile.columns.map(({ field, summary }) => [
                <label key="name" className={styles.choice} data-tip={titleOf(field)}>
                  <input
                    type="radio"
                    name={group}
                    checked={field.name === column}
                    onChange={() => change({ column: field.name })}
                  />
                  {field.name}
                </label>,
                field.categories ? 'text' : 'number',
                formatCount(summary.distinct),
                summary.missing > 0 ? formatCount(summary.missing) : '',
              ])}
            />
          </Figure>
          <FigureStack>
            <BarList
              title={`The label, ${experiment.label}`}
              headings={['Class', 'Rows']}
              format={formatCount}
              bars={profile.classCounts.map((value, k) => ({
                name: profile.classes[k],
                value,
                colour: classColour(k),
              }))}
            />
            {chosen.field.categories ? (
              <Categories {...chosen} />
            ) : (
              <Ridgelines {...chosen} classes={profile.classes} />
            )}
          </FigureStack>
        </FigureRow>
      )}
    </Panel>
  );
}

function Categories(column: ColumnProfile): ReactNode {
  const all = categoryCounts(column);
  const rest = all.length > MOST_BARS ? all.splice(MOST_BARS - 1) : [];
  const others = { name: `${rest.length} others`, value: sum(rest.map(({ value }) => value)) };
  const gaps = { name: `${GAP} (missing)`, value: column.summary.missing, colour: colours.warning };
  return (
    <BarList
      title={`${titleOf(column.field)}: rows with each value`}
      headings={['Value', 'Rows']}
      format={formatCount}
      bars={[...all, others, gaps]
        .filter(({ value }) => value > 0)
        .map((bar) => ({ colour: colours.training, ...bar }))}
    />
  );
}

function Reading({ rowCount, columns }: DataProfile): ReactNode {
  const texts = columns.filter(({ field }) => field.categories).length;
  const gappy = columns.filter(({ summary }) => summary.missing > 0).length;
  return (
    <>
      The table has <strong>{countOf(rowCount, 'row')}</strong>. Beside the label it has{' '}
      {countOf(columns.length - texts, 'column')} of numbers and {texts} of text. Values are missing
      in {countOf(gappy, 'column')}.
    </>
  );
}
