/** What a forest makes of one row. */
import type { ReactNode } from 'react';
import type { Experiment } from '../../engine/experiment/experiment.ts';
import type { Verdict } from '../../engine/insight/one-row.ts';
import { BarList } from '../figures/bar-list.tsx';
import { Explained } from '../figures/explain/explained.tsx';
import { explainVote } from '../figures/explain/trees.ts';
import { FigureRow } from '../figures/figure.tsx';
import { percent } from '../figures/format.ts';
import { classColour } from '../figures/palette.ts';
import { Votes } from '../figures/votes.tsx';
import { TreeExplorer } from './tree-explorer.tsx';

/** The opening of a reading: the prediction and its probability, with no full stop. */
export function ForestSays({ classes, prediction, probability, leaves }: Verdict): ReactNode {
  return (
    <>
      The forest says <strong>{classes[prediction]}</strong>, with probability{' '}
      <Explained by={() => explainVote(leaves, prediction, classes[prediction])}>
        {percent(probability[prediction], 0)}
      </Explained>
    </>
  );
}

interface Props {
  /** The forest and the row that gave the verdict. */
  experiment: Experiment;
  vector: readonly number[];
  verdict: Verdict;
  /** What the row is called. */
  noun: string;
  tree: number;
  onChoose: (tree: number) => void;
}

/** Every tree's vote, the probabilities that they come to, and the path through the chosen tree. */
export function ForestVerdict(props: Props): ReactNode {
  const { experiment, vector, verdict, noun, tree, onChoose } = props;
  const { classes, votes, leaves, probability, prediction } = verdict;
  // The forest may have been grown again, with fewer trees, since one was chosen.
  const chosen = Math.min(tree, votes.length - 1);
  return (
    <>
      <FigureRow>
        <Votes classes={classes} votes={votes} chosen={chosen} onChoose={onChoose} />
        <BarList
          title="The forest’s probabilities"
          headings={['Class', 'Probability']}
          format={percent}
          full={1}
          bars={probability.map((value, k) => ({
            name: classes[k],
            value,
            colour: classColour(k),
            isMarked: k === prediction,
            explain: () => explainVote(leaves, k, classes[k]),
          }))}
        />
      </FigureRow>
      <TreeExplorer
        title={`The ${noun}’s path through tree ${chosen + 1}`}
        experiment={experiment}
        vector={vector}
        tree={chosen}
        levels={0}
        height={300}
      />
    </>
  );
}
