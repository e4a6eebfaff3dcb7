import type { ReactNode } from 'react';
import { sum } from '../../engine/arrays.ts';
import type { Experiment } from '../../engine/experiment/experiment.ts';
import type { GroupScores } from '../../engine/insight/held-out.ts';
import { titleOf } from '../../engine/table/table.ts';
import { formatCount } from '../../engine/words.ts';
import { BarList } from '../figures/bar-list.tsx';
import type { Counted } from '../figures/explain/classification.ts';
import {
  errorRate,
  falsePositiveRate,
  missRate,
  positiveShare,
  type Rate,
} from '../figures/explain/error-rates.ts';
import { Explained } from '../figures/explain/explained.tsx';
import { FigureRow } from '../figures/figure.tsx';
import { percent } from '../figures/format.ts';
import { classColour, colours } from '../figures/palette.ts';
import { Choice } from '../notebook/controls/choice.tsx';
import { Panel } from '../notebook/panel.tsx';
import { useSettings } from '../notebook/use-settings.ts';
import { useProfile, useQuestion } from '../notebook/use-task.ts';

interface Props {
  /** Its label has two classes. */
  experiment: Experiment;
  /** The category column to group by at first. It need not be a feature. */
  column: string;
  trap?: ReactNode;
}

interface Group extends Counted {
  name: string;
  size: number;
}

const MOST_GROUPS = 16;

/** The largest groups first. */
function groupsOf({ field, classes, groups }: GroupScores): Group[] {
  return groups
    .map(({ group, confusion }) => ({
      name: group ?? 'missing',
      size: sum(confusion.flat()),
      classes,
      confusion,
      scope: { among: 'heldOut' as const, having: { column: field.name, value: group } },
    }))
    .sort((a, b) => b.size - a.size);
}

/** A classifier's two kinds of mistake, for each value of a column. */
export function GroupErrorsCell({ experiment, column: first, trap }: Props): ReactNode {
  const [{ column }, change] = useSettings({ column: first });
  const profile = useProfile(experiment);
  const fields = profile?.columns.map(({ field }) => field).filter((it) => it.categories);
  const run = useQuestion('scoresByGroup', experiment, [column]);
  const all = run ? groupsOf(run.result) : [];
  const groups = all.slice(0, MOST_GROUPS);
  const [negative, positive] = run?.result.classes ?? [];
  return (
    <Panel
      subject="Errors by group"
      experiment={run?.about}
      height={300}
      trap={trap}
      notes={
        all.length > groups.length
          ? [`These are the ${MOST_GROUPS} largest of ${all.length} groups.`]
          : []
      }
      controls={
        <Choice
          label="Group by"
          options={(fields ?? [{ name: column }]).map((it) => ({
            value: it.name,
            label: titleOf(it),
          }))}
          value={column}
          onChange={(it) => change({ column: it })}
        />
      }
      reading={run && <Reading groups={groups} />}
    >
      {run && (
        <>
          <FigureRow>
            <Rates
              title={`Truly ${positive}`}
              groups={groups}
              rateOf={positiveShare}
              colour={classColour(1)}
            />
            <Rates
              title="Wrongly predicted, of all rows"
              groups={groups}
              rateOf={errorRate}
              colour={colours.training}
            />
          </FigureRow>
          <FigureRow>
            <Rates title={`Missed, of those truly ${positive}`} groups={groups} rateOf={missRate} />
            <Rates
              title={`False alarms, of those truly ${negative}`}
              groups={groups}
              rateOf={falsePositiveRate}
            />
          </FigureRow>
        </>
      )}
    </Panel>
  );
}

interface RatesProps {
  title: string;
  groups: readonly Group[];
  rateOf: (counted: Counted) => Rate;
  colour?: string;
}

function Rates({ title, groups, rateOf, colour = colours.danger }: RatesProps): ReactNode {
  const bars = groups.flatMap((group) => {
    const { value, explain } = rateOf(group);
    const detail = `Held-out rows in the group: ${formatCount(group.size)}`;
    return value === null ? [] : { name: group.name, value, explain, colour, detail };
  });
  return (
    <BarList
      title={title}
      headings={['Group', 'Share']}
      bars={bars}
      format={percent}
      full={1}
      note={bars.length < groups.length && 'Groups with no such rows are left out.'}
    />
  );
}

/** Compares the two largest groups, whose rates owe the least to chance. */
function Reading({ groups }: { groups: readonly Group[] }): ReactNode {
  const pair = groups
    .map((group) => ({ ...missRate(group), group }))
    .filter(({ value }) => value !== null)
    .slice(0, 2)
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  if (pair.length < 2)
    return 'Fewer than two groups have positive rows, so there is nothing to compare.';
  const [worse, better] = pair;
  return (
    <>
      Of the held-out rows that truly are {worse.group.classes[1]}, the model misses{' '}
      <strong>
        <Explained by={worse.explain}>{percent(worse.value)}</Explained>
      </strong>{' '}
      in the group {worse.group.name} and{' '}
      <Explained by={better.explain}>{percent(better.value)}</Explained> in the group{' '}
      {better.group.name}.
    </>
  );
}
