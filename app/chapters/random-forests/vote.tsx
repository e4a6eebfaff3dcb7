import type { ReactNode } from 'react';
import type { RowFilter } from '../../../engine/insight/list-rows.ts';
import type { Verdict } from '../../../engine/insight/one-row.ts';
import { countOf, listOf } from '../../../engine/words.ts';
import { questionJob } from '../../../workers/fit-jobs.ts';
import { ForestSays, ForestVerdict } from '../../cells/forest-verdict.tsx';
import { DigitRow } from '../../figures/digit-row.tsx';
import { Figure } from '../../figures/figure.tsx';
import { Choice } from '../../notebook/controls/choice.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { useQuestion } from '../../notebook/use-task.ts';
import { DIGIT_FEATURES } from '../experiments.ts';
import { forest } from './experiments.ts';

const SHELVES = {
  Typical: { among: 'heldOut' },
  Close: { among: 'heldOut', isRight: true, order: 'lowest' },
  Misread: { among: 'heldOut', isRight: false },
} satisfies Record<string, RowFilter>;
type Shelf = keyof typeof SHELVES;
const OPTIONS = (Object.keys(SHELVES) as Shelf[]).map((value) => ({ value, label: value }));
const SHELF_LENGTH = 12;

interface Settings {
  shelf: Shelf;
  chosen: number;
  tree: number;
}

/** One held-out digit, every tree's vote on it, and its path through whichever tree is chosen. */
export function Vote(): ReactNode {
  const [{ shelf, chosen, tree }, change] = useSettings<Settings>({
    shelf: 'Close',
    // The very closest call is a tie, which is no place to start.
    chosen: 1,
    tree: 0,
  });
  const page = useQuestion('listRows', forest, [SHELVES[shelf], 0, SHELF_LENGTH])?.result;
  const digits = page?.rows.map(({ row, values, actual }) => ({
    row,
    vector: values.slice(0, DIGIT_FEATURES.length).map(Number),
    caption: actual === null ? '?' : page.classes[actual],
  }));
  const digit = digits?.at(chosen);
  const run = useJob(digit && questionJob('predictRow', forest, [digit.vector]), digit);
  return (
    <Panel
      subject="transform"
      experiment={forest}
      isWide
      height={1180}
      controls={
        <Choice
          label="Digits"
          help="The first held-out rows, those that the forest only just gets right, or those that it gets wrong."
          options={OPTIONS}
          value={shelf}
          onChange={(it) => change({ shelf: it, chosen: 0 })}
        />
      }
      reading={run?.about && <Reading verdict={run.result} truth={run.about.caption} />}
    >
      {digits && run?.about && (
        <>
          <Figure title="Held-out digits, with their true labels: choose one">
            <DigitRow
              label="Digit"
              digits={digits}
              chosen={chosen}
              onChoose={(it) => change({ chosen: it })}
            />
          </Figure>
          <ForestVerdict
            experiment={forest}
            vector={run.about.vector}
            verdict={run.result}
            noun="digit"
            tree={tree}
            onChoose={(it) => change({ tree: it })}
          />
        </>
      )}
    </Panel>
  );
}

function Reading({ verdict, truth }: { verdict: Verdict; truth: string }): ReactNode {
  const { classes, prediction, probability, votes } = verdict;
  const tied = classes.filter(
    (_, k) => k !== prediction && probability[k] === probability[prediction],
  );
  const right = votes.filter((vote) => classes[vote] === truth).length;
  return (
    <>
      <ForestSays {...verdict} />,{' '}
      {classes[prediction] === truth ? 'and it is right' : `but the digit is truly ${truth}`}. Of
      its {countOf(votes.length, 'tree')}, {right} would have been right alone.
      {tied.length > 0 &&
        ` The vote is tied with ${listOf(tied)}, and a tie goes to the lowest class.`}
    </>
  );
}
