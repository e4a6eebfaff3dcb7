import type { ReactNode } from 'react';
import { shares } from '../../../engine/arrays.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { bestClustering, deviationsOf } from '../../../engine/plane/clustering.ts';
import { PLANE } from '../../../engine/plane/shapes.ts';
import { voronoiRegions } from '../../../engine/plane/voronoi.ts';
import { formatCount } from '../../../engine/words.ts';
import { Plane } from '../../figures/clusters/plane.tsx';
import { rounded } from '../../figures/explain/clustering.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import type { Explanation } from '../../figures/explain/explanation.ts';
import { texRatio } from '../../figures/explain/workings.ts';
import { percent } from '../../figures/format.ts';
import { Choice, ON_OFF } from '../../notebook/controls/choice.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { Trap } from '../../notebook/trap.tsx';
import { useSettings } from '../../notebook/use-settings.ts';
import { crates } from './point-sets.ts';

const KINDS = 3;
const { points } = crates;

function explainSay([length, weight]: readonly number[]): Explanation {
  return {
    title: 'Weight’s share of the squared distances',
    meaning:
      'Over all pairs of rows, a feature adds to the squared distance in proportion to its variance, the square of its standard deviation.',
    formulas: [
      `\\frac{\\sigma^2_{\\text{weight}}}{\\sigma^2_{\\text{length}} + \\sigma^2_{\\text{weight}}} = ${texRatio(rounded(weight), rounded(length), rounded(weight))}`,
    ],
  };
}

export function Scales(): ReactNode {
  const [{ inGrams, isScaled }, change] = useSettings({ inGrams: false, isScaled: false });
  const [unit, perKilogram] = inGrams ? ['g', 1000] : ['kg', 1];
  const measured = deviationsOf(points.map(([length, weight]) => [length, weight * perKilogram]));
  const divisors = isScaled ? measured : [1, 1];
  const stretch: Point = [1 / divisors[0], perKilogram / divisors[1]];
  const variances = measured.map((deviation, axis) => (deviation / divisors[axis]) ** 2);
  const found = bestClustering(points, KINDS, stretch);
  return (
    <Panel
      subject="StandardScaler and KMeans"
      controls={
        <Choice
          label="Scaler"
          code="StandardScaler"
          help="Whether each feature is divided by its standard deviation before clustering."
          options={ON_OFF}
          value={isScaled}
          onChange={(value) => change({ isScaled: value })}
        />
      }
      reading={
        <>
          In {inGrams ? 'grams' : 'kilograms'}
          {isScaled && ' and then scaled'}, weight makes up{' '}
          <strong>
            <Explained by={() => explainSay(variances)}>{percent(shares(variances)[1])}</Explained>
          </strong>{' '}
          of the squared distances.
        </>
      }
      trap={
        <Trap
          mistake="The new weighing machine reports grams. It is the same weight, so use the column as it comes."
          lesson="One gram now counts as much as one centimetre. Unless the scaler is on, length has no say, and the clusters are slices by weight."
          isOn={inGrams}
          onChange={(isOn) => change({ inGrams: isOn })}
        />
      }
    >
      <Plane
        title="Three kinds of crate, in three clusters"
        points={points}
        frame={found}
        regions={voronoiRegions(found.centres, PLANE, stretch)}
        axes={[
          { label: 'Length (cm)' },
          { label: `Weight (${unit})`, format: (weight) => formatCount(weight * perKilogram) },
        ]}
      />
    </Panel>
  );
}
