import type { ReactNode } from 'react';
import { argmax, sum } from '../../../engine/arrays.ts';
import { accuracy } from '../../../engine/metrics/multiclass.ts';
import { countOf } from '../../../engine/words.ts';
import { compareJob } from '../../../workers/compare-job.ts';
import { type Dot, DotHistogram } from '../../figures/dot-histogram.tsx';
import { explainAccuracy } from '../../figures/explain/classification.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import { type Explanation, withRowsOf } from '../../figures/explain/explanation.ts';
import { texNumber } from '../../figures/explain/workings.ts';
import { percent, percentTick } from '../../figures/format.ts';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { Trap } from '../../notebook/trap.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { useFirstTree } from './use-chapter.ts';

const SPLITS = { stops: [2, 5, 10, 20, 50, 100] };

/** The first tree again, on the splits of many seeds. */
export function Luck(): ReactNode {
  const { experiment } = useFirstTree();
  const [{ splits, isTrapped }, change] = useSettings({ splits: 100, isTrapped: false });
  const experiments = Array.from({ length: splits }, (_, i) => ({
    ...experiment,
    split: { ...experiment.split, seed: i + 1 },
  }));
  const run = useJob(compareJob(experiments), experiments);
  const dots = run?.result.map((report, i): Dot => ({
    name: `Seed ${i + 1}`,
    value: accuracy(report.confusion),
    explain: () => ({
      ...withRowsOf(run.about[i], explainAccuracy(report)),
      title: `Accuracy with seed ${i + 1}`,
    }),
  }));
  const scores = dots?.map(({ value }) => value) ?? [];
  const [best, worst] = [argmax(scores), argmax(scores.map((score) => -score))];
  const mean = sum(scores) / scores.length;
  const meanText = <Explained by={() => explainMeanOfSplits(scores)}>{percent(mean)}</Explained>;
  const floor = Math.min(0.8, Math.floor(20 * scores[worst] - 0.2) / 20);
  const lower = scores.filter((score) => score < scores[best]).length;
  return (
    <Panel
      subject="One tree, many splits"
      experiment={experiment}
      height={450}
      controls={
        <Slider
          label="Splits"
          help="How many seeds to try, counting from 1."
          range={SPLITS}
          value={splits}
          onChange={(count) => change({ splits: count })}
        />
      }
      reading={
        dots &&
        (isTrapped ? (
          <>
            “My tree is <Score {...dots[best]} /> accurate.” So it was, with seed {best + 1}. But{' '}
            {lower} of the {countOf(dots.length, 'split')} score lower, and the mean of all is{' '}
            {meanText}.
          </>
        ) : (
          <>
            Over {countOf(dots.length, 'split')}, the same recipe scores anything from{' '}
            <Score {...dots[worst]} /> to <Score {...dots[best]} />. The mean is {meanText}.
          </>
        ))
      }
      trap={
        <Trap
          mistake="Split once, get a score that you like, and report it."
          lesson="The number is true and the claim is not. It says which flowers happened to be in the test rows, as much as how good the tree is. Report the mean of several splits, and their spread."
          isOn={isTrapped}
          onChange={(isOn) => change({ isTrapped: isOn })}
        />
      }
    >
      {dots && (
        <DotHistogram
          title="A dot for each split"
          alt={`The accuracies run from ${percent(scores[worst])} to ${percent(scores[best])}, around a mean of ${percent(mean)}.`}
          headings={['Split', 'Splits']}
          dots={dots}
          x={{ label: 'Accuracy on the test rows', domain: [floor, 1.005], format: percentTick }}
          step={floor < 0.6 ? 0.02 : 0.01}
          format={percent}
          reference={{ name: 'Mean', value: mean }}
          alone={isTrapped ? best : undefined}
        />
      )}
    </Panel>
  );
}

function Score({ value, explain }: Dot): ReactNode {
  return (
    <strong>
      <Explained by={explain}>{percent(value)}</Explained>
    </strong>
  );
}

function explainMeanOfSplits(scores: readonly number[]): Explanation {
  const [total, mean] = [sum(scores), sum(scores) / scores.length].map((it) => texNumber(it, 4));
  return {
    title: `Mean accuracy of ${countOf(scores.length, 'split')}`,
    meaning:
      'Each split fits a tree of its own and scores it on its own test rows. Select a dot to see one.',
    formulas: [
      `\\frac{\\text{sum of the accuracies}}{\\text{splits}} = \\frac{${total}}{${scores.length}} = \\mathbf{${mean}}`,
    ],
  };
}
