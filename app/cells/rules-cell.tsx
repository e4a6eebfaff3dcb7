import type { ReactNode } from 'react';
import type { Experiment } from '../../engine/experiment/experiment.ts';
import type { TreeRules } from '../../engine/insight/tree-rules.ts';
import { lineText, toDebugString, type Wording } from '../../engine/models/tree/debug-string.ts';
import { countOf, formatCount } from '../../engine/words.ts';
import { Listing } from '../figures/listing.tsx';
import { conditionWords, predictionText } from '../figures/tree/rule-words.ts';
import { Choice } from '../notebook/controls/choice.tsx';
import { Panel } from '../notebook/panel.tsx';
import { useSettings } from '../notebook/use-settings.ts';
import { useQuestion } from '../notebook/use-task.ts';

const MOST_LINES = 2000;
const FORMS = [
  { value: false, label: 'Names' },
  { value: true, label: 'As Spark' },
];

function withNames(rules: TreeRules): string {
  const wording: Wording = {
    condition: (rule, goesLeft) => conditionWords({ rule, goesLeft }, rules.features).phrase,
    prediction: (prediction) => predictionText(prediction, rules),
  };
  return rules.lines.map((it) => '│  '.repeat(it.depth) + lineText(it, wording)).join('\n');
}

/** The header is the one line that may wrap, since it has no indent to lose. */
function SparkText({ header, lines }: TreeRules): ReactNode {
  return (
    <>
      <span style={{ whiteSpace: 'pre-wrap' }}>{header}</span>
      {toDebugString(header, lines).slice(header.length)}
    </>
  );
}

/** A tree's rules as text: with the names of its features and classes, or as Spark prints them. */
export function RulesCell({ experiment }: { experiment: Experiment }): ReactNode {
  const [{ asSpark }, change] = useSettings({ asSpark: false });
  const run = useQuestion('treeRules', experiment, [MOST_LINES]);
  const rules = run?.result;
  return (
    <Panel
      subject="toDebugString"
      experiment={run?.about}
      height={480}
      controls={
        <Choice
          label="Wording"
          options={FORMS}
          value={asSpark}
          onChange={(it) => change({ asSpark: it })}
        />
      }
      reading={
        rules && (
          <>
            The tree comes to <strong>{countOf(rules.size.leaves, 'rule')}</strong>, one for each
            leaf, in {countOf(rules.lineCount, 'line')}.{' '}
            {rules.size.depth > 0
              ? `The longest has ${countOf(rules.size.depth, 'condition')}.`
              : 'It asks nothing.'}
          </>
        )
      }
    >
      {rules && (
        <Listing
          title="The rules"
          note={rules.lineCount > MOST_LINES && `The first ${formatCount(MOST_LINES)} lines.`}
        >
          {asSpark ? <SparkText {...rules} /> : withNames(rules)}
        </Listing>
      )}
    </Panel>
  );
}
