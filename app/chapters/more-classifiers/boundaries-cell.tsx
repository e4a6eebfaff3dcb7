import type { ReactNode } from 'react';
import { accuracy } from '../../../engine/metrics/multiclass.ts';
import type { ClassMap, Recipe } from '../../../engine/plane/fitting.ts';
import { PLANE } from '../../../engine/plane/shapes.ts';
import { formatCount, listOf } from '../../../engine/words.ts';
import { oneByOne } from '../../../workers/combine-jobs.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { explainAccuracy } from '../../figures/explain/classification.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import { Figure } from '../../figures/figure.tsx';
import { percent } from '../../figures/format.ts';
import { classColour } from '../../figures/palette.ts';
import { outlineOf } from '../../figures/regions-plot.tsx';
import { Choice } from '../../notebook/controls/choice.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { powersUpTo } from '../experiments.ts';
import styles from './boundaries.module.css';
import { GAUSSIAN } from './experiments.ts';
import { CLASSES, type Shape, SHAPES } from './point-sets.ts';

const TRAINING = 60;
const HELD_OUT = 500;

function recipesFor(maxDepth: number): Record<string, Recipe> {
  const plain = (name: string, params: Recipe['model']['params']): Recipe => ({
    model: { name, params },
    stages: [],
  });
  const machine = plain('LinearSVC', { regParam: 0.001 });
  return {
    'Logistic regression': plain('LogisticRegression', { regParam: 0.001 }),
    'Linear SVM': machine,
    'SVM on cubics': { ...machine, stages: powersUpTo(3) },
    'Naive Bayes': { model: GAUSSIAN, stages: [] },
    'Decision tree': plain('DecisionTreeClassifier', { maxDepth }),
    'Random forest': plain('RandomForestClassifier', { maxDepth }),
  };
}

interface Entry extends ClassMap {
  name: string;
}

interface Settings {
  shape: Shape;
  noise: number;
  maxDepth: number;
}

/** Every classifier on the same points. */
export function BoundariesCell(): ReactNode {
  const [settings, change] = useSettings<Settings>({ shape: 'moons', noise: 1, maxDepth: 5 });
  const shape = Object.hasOwn(SHAPES, settings.shape) ? settings.shape : 'moons';
  const noise = Math.min(2, Math.max(0.5, settings.noise));
  const recipes = Object.entries(recipesFor(settings.maxDepth));
  const jobs = recipes.map(([, recipe]) =>
    routineJob('mapOf', recipe, SHAPES[shape](TRAINING, noise), SHAPES[shape](HELD_OUT, noise)),
  );
  const maps = useJob(oneByOne(jobs), undefined)?.result;
  const entries = maps?.map((map, i): Entry => ({ ...map, name: recipes[i][0] }));
  const best = Math.max(...(entries?.map(({ confusion }) => accuracy(confusion)) ?? []));
  const winners = entries?.filter(({ confusion }) => accuracy(confusion) === best) ?? [];
  return (
    <Panel
      subject="Six classifiers"
      isWide
      height={590}
      controls={
        <>
          <Choice
            label="Shape"
            options={(Object.keys(SHAPES) as Shape[]).map((value) => ({ value, label: value }))}
            value={shape}
            onChange={(it) => change({ shape: it })}
          />
          <Slider
            label="Scatter"
            range={{ min: 0.5, max: 2, step: 0.25 }}
            value={settings.noise}
            format={(it) => `×${it}`}
            onChange={(it) => change({ noise: it })}
          />
          <Slider
            label="Depth of the trees"
            code="maxDepth"
            range={{ min: 1, max: 10 }}
            value={settings.maxDepth}
            onChange={(it) => change({ maxDepth: it })}
          />
        </>
      }
      reading={
        entries && (
          <>
            On {formatCount(2 * HELD_OUT)} new points of this shape, the best accuracy is{' '}
            <strong>
              <Score {...winners[0]} />
            </strong>
            : {listOf(winners.map(({ name }) => name))}.
          </>
        )
      }
    >
      {entries && (
        <Figure
          title={`What each model makes of the same ${2 * TRAINING} points`}
          alt="Six maps of the plane, each coloured by the class that one model predicts."
          isInteractive
          table={() => ({
            columns: ['Model', 'Accuracy'],
            rows: entries.map(({ name, confusion }) => [name, percent(accuracy(confusion))]),
          })}
        >
          <div className={styles.gallery}>
            {entries.map((entry) => (
              <Tile key={entry.name} entry={entry} isBest={winners.includes(entry)} />
            ))}
          </div>
        </Figure>
      )}
    </Panel>
  );
}

function Score({ confusion }: Entry): ReactNode {
  return (
    <Explained
      by={() => ({ ...explainAccuracy({ classes: CLASSES, confusion }), rows: undefined })}
    >
      {percent(accuracy(confusion))}
    </Explained>
  );
}

function Tile({ entry, isBest }: { entry: Entry; isBest: boolean }): ReactNode {
  const { training, side } = entry;
  return (
    <div className={styles.tile} role="group" aria-label={entry.name}>
      <div className={styles.caption} data-best={isBest}>
        <span>{entry.name}</span>
        <Score {...entry} />
      </div>
      <svg viewBox={`0 0 ${PLANE.join(' ')}`} aria-hidden>
        <g
          transform={`scale(${PLANE[0] / side} ${PLANE[1] / side})`}
          fillOpacity={0.22}
          shapeRendering="crispEdges"
        >
          {CLASSES.map((_, k) => (
            <path key={k} d={outlineOf(entry, k)} fill={classColour(k)} />
          ))}
        </g>
        {training.points.map(([x, y], i) => (
          <circle key={i} cx={x} cy={PLANE[1] - y} r={1.4} fill={classColour(training.labels[i])} />
        ))}
      </svg>
    </div>
  );
}
