import type { ReactNode } from 'react';
import { ask, growPlan, mistakesOf, type SmallNode } from '../../../engine/models/tree/by-hand.ts';
import { growthParams } from '../../../engine/models/tree/params.ts';
import { countOf } from '../../../engine/words.ts';
import { allOf } from '../../../workers/combine-jobs.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { FigureRow } from '../../figures/figure.tsx';
import { SmallTree } from '../../figures/small-tree/small-tree.tsx';
import { Choice } from '../../notebook/controls/choice.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import styles from './layout.module.css';
import { Gain, SEEDLING, useSixteen } from './sixteen.tsx';

const RIVALS = [
  { value: false, label: 'Best tree' },
  { value: true, label: 'Your tree' },
];

/** The algorithm's tree, beside the best of its depth or the one that the reader grew. */
export function Greedy(): ReactNode {
  const table = useSixteen();
  const [{ depth, isYours }, change] = useSettings({ depth: 2, isYours: false });
  const [{ impurity, history }] = useSettings(SEEDLING, 'grow');
  const jobs = table && [
    routineJob('greedyPlan', table, impurity, depth),
    routineJob('bestPlan', table, depth),
  ];
  const run = useJob(jobs && allOf(jobs, 'Trying every tree'), depth);
  const { label, help } = growthParams.maxDepth;
  const frame = {
    subject: 'DecisionTreeClassifier',
    isWide: true,
    height: 480,
    controls: (
      <>
        <Slider
          label={label}
          code="maxDepth"
          help={help}
          range={{ min: 0, max: 3 }}
          value={depth}
          onChange={(it) => change({ depth: it })}
        />
        <Choice
          label="Compare with"
          options={RIVALS}
          value={isYours}
          onChange={(it) => change({ isYours: it })}
        />
      </>
    ),
  };
  if (!table || !run) return <Panel {...frame} />;

  const [algorithms, best] = run.result;
  const greedy = growPlan(table, algorithms);
  const rival = growPlan(table, isYours ? (history.at(-1) ?? {}) : best);
  const caption = (node: SmallNode): ReactNode =>
    node.split && (
      <>
        gain <Gain of={ask(table, node, node.split.rule, impurity)} impurity={impurity} />
      </>
    );
  return (
    <Panel
      {...frame}
      reading={
        <>
          Allowed a depth of {run.about}, the algorithm makes{' '}
          <strong>{countOf(mistakesOf(greedy), 'mistake')}</strong> on the {table.rows.length} rows.{' '}
          {isYours ? 'Your tree' : 'The best tree within that depth'} makes{' '}
          <strong>{countOf(mistakesOf(rival), 'mistake')}</strong>.
        </>
      }
    >
      <div className={styles.pair}>
        <FigureRow>
          <SmallTree title="The algorithm’s tree" table={table} root={greedy} caption={caption} />
          <SmallTree
            title={isYours ? 'Your tree, from above' : 'The best tree, found by trying them all'}
            table={table}
            root={rival}
            note={
              isYours && !rival.split && 'Split it in the cell above, and it will grow here too.'
            }
            caption={caption}
          />
        </FigureRow>
      </div>
    </Panel>
  );
}
