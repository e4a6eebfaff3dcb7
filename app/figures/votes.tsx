import { type ReactNode, useId } from 'react';
import { countOf } from '../../engine/words.ts';
import { Figure } from './figure.tsx';
import { Legend } from './legend.tsx';
import { classColour } from './palette.ts';
import styles from './votes.module.css';

interface Props {
  classes: readonly string[];
  /** The class that each tree predicts. */
  votes: readonly number[];
  chosen: number;
  onChoose: (tree: number) => void;
}

/** A small tree for each tree of a forest, in the colour of its vote. The reader picks one. */
export function Votes({ classes, votes, chosen, onChoose }: Props): ReactNode {
  const group = useId();
  const tally = classes.flatMap((name, k) => {
    const count = votes.filter((vote) => vote === k).length;
    return count > 0
      ? { name: `${countOf(count, 'vote')} for ${name}`, colour: classColour(k) }
      : [];
  });
  return (
    <Figure
      title="The trees’ votes: choose a tree"
      legend={<Legend items={tally} />}
      table={() => ({
        columns: ['Tree', 'Vote'],
        rows: votes.map((vote, tree) => [tree + 1, classes[vote]]),
      })}
    >
      <div className={styles.votes} role="radiogroup" aria-label="Tree">
        {votes.map((vote, tree) => (
          <label
            key={tree}
            className={styles.vote}
            data-tip={`Tree ${tree + 1}\nVotes ${classes[vote]}`}
          >
            <input
              type="radio"
              name={group}
              aria-label={`Tree ${tree + 1} votes ${classes[vote]}`}
              checked={tree === chosen}
              onChange={() => onChoose(tree)}
            />
            <svg viewBox="0 0 24 30" aria-hidden>
              <path d="M12 1 19 12h-3l6 11h-8.5v6h-3v-6H2l6-11H5z" fill={classColour(vote)} />
            </svg>
            {tree + 1}
          </label>
        ))}
      </div>
    </Figure>
  );
}
