import type { ReactNode } from 'react';
import { keyOf } from '../../../engine/memo.ts';
import {
  ask,
  bestQuestion,
  growPlan,
  leavesOf,
  minorityOf,
  mistakesOf,
  nodesOf,
  type Plan,
  questionsFor,
  type SmallNode,
  type SmallTable,
  withQuestion,
} from '../../../engine/models/tree/by-hand.ts';
import { growthParams } from '../../../engine/models/tree/params.ts';
import { countOf } from '../../../engine/words.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { Button } from '../../figures/button.tsx';
import { GainSum } from '../../figures/small-tree/gain-sum.tsx';
import { QuestionStrips } from '../../figures/small-tree/question-strips.tsx';
import { SmallTree } from '../../figures/small-tree/small-tree.tsx';
import { Actions } from '../../notebook/controls/control.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import styles from './layout.module.css';
import { type Growth, ImpurityControl, SEEDLING, useSixteen } from './sixteen.tsx';

const DEEPEST = growthParams.maxDepth.max;
const SUBJECT = 'Growing a tree';

/** The reader picks a node and a question, and splits it, until the leaves are pure. */
export function Grow(): ReactNode {
  const table = useSixteen();
  return table ? <Workbench table={table} /> : <Panel subject={SUBJECT} height={930} />;
}

/** The first leaf that is still mixed. */
function nextToSplit(table: SmallTable, plan: Plan): number | undefined {
  return leavesOf(growPlan(table, plan)).find((leaf) => minorityOf(leaf) > 0)?.position;
}

function Workbench({ table }: { table: SmallTable }): ReactNode {
  const [{ impurity, history, selected, trying }, change] = useSettings<Growth>(SEEDLING);
  const plan = history.at(-1) ?? {};
  const root = growPlan(table, plan);
  const node = nodesOf(root).find(({ position }) => position === selected) ?? root;
  const questions = minorityOf(node) > 0 ? questionsFor(table, node, impurity) : [];
  const rule = trying ?? node.split?.rule ?? bestQuestion(questions)?.rule;
  const greedy = useJob(routineJob('greedyPlan', table, impurity, DEEPEST), undefined)?.result;

  const moveTo = (plans: readonly Plan[]): void =>
    change({
      history: plans,
      selected: nextToSplit(table, plans.at(-1) ?? {}) ?? 1,
      trying: null,
    });
  const isNew = rule !== undefined && keyOf(rule) !== keyOf(node.split?.rule);
  return (
    <Panel
      subject={SUBJECT}
      isWide
      controls={<ImpurityControl value={impurity} onChange={change} />}
      reading={greedy && <Reading root={root} algorithms={growPlan(table, greedy)} />}
    >
      <div className={styles.bench}>
        <div className={styles.tree}>
          <SmallTree
            title="Your tree: select a node"
            table={table}
            root={root}
            selected={node.position}
            onSelect={(position) => change({ selected: position, trying: null })}
          />
          <Actions>
            <Button
              look="main"
              disabled={!isNew}
              onClick={() => rule && moveTo([...history, withQuestion(plan, node.position, rule)])}
            >
              {node.split ? 'Ask this instead' : 'Split the leaf'}
            </Button>
            <Button disabled={history.length === 0} onClick={() => moveTo(history.slice(0, -1))}>
              Undo
            </Button>
          </Actions>
        </div>
        <QuestionStrips
          title={
            questions.length > 0
              ? `Questions for the ${countOf(node.rows.length, 'row')} of the selected node`
              : 'This leaf is pure, so no question can gain anything'
          }
          table={table}
          rows={node.rows}
          questions={questions}
          chosen={rule}
          onChoose={(it) => change({ trying: it })}
        />
      </div>
      {rule && (
        <GainSum
          table={table}
          impurity={impurity}
          group={node}
          question={ask(table, node, rule, impurity)}
        />
      )}
    </Panel>
  );
}

function Reading({ root, algorithms }: { root: SmallNode; algorithms: SmallNode }): ReactNode {
  const wrong = mistakesOf(root);
  const [yours, its] = [root, algorithms].map((tree) => {
    const leaves = leavesOf(tree);
    const depth = Math.max(...leaves.map(({ position }) => Math.floor(Math.log2(position))));
    if (depth === 0) return 'no questions yet';
    return `${countOf(leaves.length - 1, 'question')} and a depth of ${depth}`;
  });
  return (
    <>
      With {yours}, your tree is right on <strong>{root.rows.length - wrong}</strong> of the{' '}
      {root.rows.length} people.{' '}
      {wrong > 0
        ? 'Choose a question for the selected node, and split it.'
        : `Every leaf is pure. The algorithm gets there with ${its}.`}
    </>
  );
}
