import type { ReactNode } from 'react';
import { argmax, sum } from '../../engine/arrays.ts';
import type { Experiment } from '../../engine/experiment/experiment.ts';
import type { ColumnProfile, DataProfile } from '../../engine/insight/describe.ts';
import { titleOf } from '../../engine/table/table.ts';
import { countOf, formatCount } from '../../engine/words.ts';
import { BarList } from '../figures/bar-list.tsx';
import { ColumnTable } from '../figures/column-table.tsx';
import { FigureRow } from '../figures/figure.tsx';
import { percent } from '../figures/format.ts';
import { classColour } from '../figures/palette.ts';
import { Ridgelines } from '../figures/ridgelines.tsx';
import { Panel } from '../notebook/panel.tsx';
import { useSettings } from '../notebook/use-settings.ts';
import { useProfile } from '../notebook/use-task.ts';

/** A first look at a labelled table: its classes, its columns, and each column class by class. */
export function DataCell({ experiment }: { experiment: Experiment }): ReactNode {
  const [{ column }, change] = useSettings({ column: '' });
  const profile = useProfile(experiment);
  const chosen: ColumnProfile | undefined =
    profile?.columns.find(({ field }) => field.name === column) ?? profile?.columns[0];
  return (
    <Panel
      subject="DataFrame"
      height={740}
      notes={
        profile?.omitted
          ? [
              `This leaves out ${countOf(profile.omitted, 'column')}: it shows the first 200 that have at most 200 categories.`,
            ]
          : []
      }
      reading={profile && <Reading {...profile} />}
    >
      {profile && chosen && (
        <FigureRow>
          <ColumnTable
            columns={profile.columns}
            chosen={chosen.field.name}
            onChoose={(name) => change({ column: name })}
          />
          <Ridgelines
            field={chosen.field}
            title={profile.kind === 'classes' ? undefined : titleOf(chosen.field)}
            classes={profile.classes}
            distribution={chosen.distribution}
          />
        </FigureRow>
      )}
      {profile?.kind === 'classes' && (
        <BarList
          title="Rows in each class"
          headings={['Class', 'Rows']}
          format={formatCount}
          bars={profile.classCounts.map((value, k) => ({
            name: profile.classes[k],
            value,
            colour: classColour(k),
            detail: `${percent(value / profile.rowCount)} of all rows`,
          }))}
        />
      )}
    </Panel>
  );
}

function Reading({ rowCount, kind, classes, classCounts, columns }: DataProfile): ReactNode {
  const [most, least] = [argmax(classCounts), argmax(classCounts.map((count) => -count))];
  const gaps = sum(columns.map(({ summary }) => summary.missing));
  const share = (k: number): string => percent(classCounts[k] / rowCount);
  return (
    <>
      The table has <strong>{countOf(rowCount, 'row')}</strong> and{' '}
      {gaps > 0 ? countOf(gaps, 'missing value') : 'no missing value'}.{' '}
      {kind !== 'classes'
        ? ''
        : classCounts[most] === classCounts[least]
          ? `Its ${classes.length} classes are equally common.`
          : `Its ${classes.length} classes range from ${classes[most]}, with ${share(most)} of the rows, to ${classes[least]}, with ${share(least)}.`}
    </>
  );
}
