import type { Page } from '@playwright/test';
import {
  button,
  cellOf,
  expect,
  expectFitForAll,
  headline,
  numberIn,
  reading,
  runChapter,
  settled,
  slide,
  test,
  type,
  visit,
} from './reader.ts';

function expectWithin(value: number, expected: number, tolerance: number): void {
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);
}

test('a reader follows the chapter from the raw data to a prediction', async ({ page }) => {
  const cell = (id: string) => cellOf(page, id);

  await test.step('Run all gives the published figures', async () => {
    expect((await runChapter(page, 'forest-cover')).join(' ')).toBe(
      'data split first-tree baseline explore grid final-tree categorical forest importance predict',
    );
    expect(await headline(cell('data'))).toBe(581_012);
    expectWithin(await headline(cell('split')), 0.8 * 581_012, 1000);
    expectWithin(await headline(cell('baseline')), 37.7, 0.3);
    const published = {
      'first-tree': 69.7,
      grid: 93.8,
      'final-tree': 94.3,
      categorical: 94.2,
      forest: 96.3,
    };
    for (const [id, accuracy] of Object.entries(published))
      expectWithin(await headline(cell(id)), accuracy, 1);
    expect(await reading(cell('first-tree'))).toContain('It never predicts Aspen');
    expect(await reading(cell('importance'))).toMatch(/^Elevation accounts for/);
    expect(await reading(cell('predict'))).toMatch(/^The forest says Aspen,/);
  });

  await test.step('the page suits every reader', () => expectFitForAll(page));
  await test.step('the whole tree can be explored', () => exploreLargeTree(page));

  await test.step('the grid can be edited, and refuses a bad value without losing it', async () => {
    await type(cell('grid'), 'Depth', '2, 31');
    await expect(cell('grid').getByRole('alert')).toHaveText(
      'maxDepth must be a whole number from 0 to 30, not "31".',
    );
    await expect(cell('grid').getByRole('textbox', { name: 'Depth' })).toHaveValue('2, 31');
    await type(cell('grid'), 'Depth', '6 2');
    expect(await reading(cell('grid'))).toMatch(/^The best of 8 candidates is \w+, depth 6,/);
    expect(await reading(cell('final-tree'))).toContain('depth 6');
    await button(cell('grid'), 'Reset').click();
    expect(await reading(cell('grid'))).toMatch(/^The best of 12 candidates/);
  });

  await test.step('too few bins for the soils is refused, with a fix', async () => {
    await button(cell('categorical'), 'Make the mistake').click();
    await settled(cell('categorical'), 'error');
    await expect(cell('categorical').getByRole('alert')).toContainText(
      '"Soil type" has 40 categories',
    );
    await button(cell('categorical'), 'Raise maxBins to 40').click();
    expectWithin(await headline(cell('categorical')), 94.2, 1);
    await expect(button(cell('categorical'), 'Make the mistake')).toBeVisible();
  });

  await test.step('misplaced names make the label look like a feature', async () => {
    const chart = cell('importance').getByRole('img');
    await expect(chart).not.toHaveAccessibleName(/Cover type/);
    await button(cell('importance'), 'Make the mistake').click();
    await expect(chart).toHaveAccessibleName(/Cover type/);
    await expect(chart).not.toHaveAccessibleName(/Soil type/);
  });

  await test.step('the form and a pasted row both change the prediction', async () => {
    await type(cell('predict'), 'Paste a row', '2709,125,28');
    await expect(cell('predict').getByRole('alert')).toContainText(
      'The row has 3 values, and the model takes 12',
    );
    await type(cell('predict'), 'Paste a row', '2000 120 10 0 0 500 235 230 120 700 3 2');
    expect(await reading(cell('predict'))).toMatch(/^The forest says (Cottonwood|Ponderosa)/);
    await type(cell('predict'), 'Elevation (m)', '9000');
    await expect(
      cell('predict').getByText('Elevation is beyond anything in the training rows'),
    ).toBeVisible();
    await cell('predict')
      .getByRole('radio', { name: /^Tree 7 votes/ })
      .check();
    await expect(
      cell('predict').getByRole('figure', { name: 'The row’s path through tree 7' }),
    ).toBeVisible();
  });

  await test.step('a grid on the wrong model leaves the forest shallow', async () => {
    await button(cell('forest'), 'Make the mistake').click();
    expect(await reading(cell('forest'))).toMatch(/^With 100 trees,/);
    expect(await headline(cell('forest'))).toBeLessThan(75);
    await expect(cell('forest').getByText('so those values are ignored')).toBeVisible();
    await button(cell('forest'), 'Undo the mistake').click();
    expectWithin(await headline(cell('forest')), 96.3, 1);
  });

  await test.step('another seed reruns the quick cells, and the long ones wait for Run', async () => {
    const before = await reading(cell('first-tree'));
    await button(cell('split'), 'Next seed').click();
    expect(await reading(cell('first-tree'))).not.toBe(before);
    await settled(cell('forest'), 'idle');
  });
});

async function exploreLargeTree(page: Page): Promise<void> {
  const cell = cellOf(page, 'final-tree');
  const diagram = cell.getByRole('application');
  const selected = cell.getByRole('group', { name: 'Selected node' });
  await button(cell, 'Unfold all').click();
  await settled(cell);
  const count = await cell.getByText(/nodes unfolded/).innerText();
  expect(numberIn(count)).toBeGreaterThan(40_000);
  expect(count).toMatch(/^([\d,]+) of \1 nodes/);

  for (let depth = 1; depth <= 6; depth++) {
    await diagram.press('ArrowRight');
    await expect(selected).toContainText(`at depth ${depth}`);
  }
  await settled(cell);
  await expect(diagram.locator('[data-selected=true]')).toBeInViewport();
  expect(await diagram.locator('[data-node]').count()).toBeLessThan(500);

  await button(cell, 'Fold back').click();
  await button(cell, 'Follow a test row').click();
  await button(cell, 'Go to the row’s leaf').click();
  await expect(selected).toContainText('Leaf at depth');
  await expect(diagram.locator('[data-selected=true]')).toHaveAttribute('data-on-path', 'true');
}

test('a node folds where it stands, and shows its arithmetic', async ({ page }) => {
  await page.goto('#/forest-cover/first-tree');
  const cell = await visit(page, 'first-tree');
  const node = cell.locator('[data-node]', { hasText: /Elevation≤/ }).first();
  await node.click();
  const selected = cell.getByRole('group', { name: 'Selected node' });
  await expect(selected).toContainText(/Node at depth 1.*Elevation ≤\s3,0\d\d\.5\sm/);

  // Gini, worked here from the counts that the inspector lists.
  const counts = (await selected.getByRole('listitem').allInnerTexts()).map(numberIn);
  const rows = counts.reduce((a, b) => a + b);
  const gini = 1 - counts.reduce((total, count) => total + (count / rows) ** 2, 0);
  await expect(selected.locator('annotation').first()).toContainText(
    `\\mathbf{${gini.toFixed(4)}}`,
  );

  const place = await node.boundingBox();
  const unfolded = await cell.locator('[data-node]').count();
  await node.locator('[data-fold]').click();
  await expect.poll(() => cell.locator('[data-node]').count()).toBeLessThan(unfolded);
  expect(await node.boundingBox()).toEqual(place);

  const matrix = cell.getByRole('table', { name: /^Confusion matrix/ });
  await cell.getByRole('radio', { name: 'Shares' }).check();
  const [, , ...cells] = await matrix
    .getByRole('row', { name: /^Lodgepole Pine/ })
    .locator('> *')
    .allInnerTexts();
  expect(cells[0], 'the share on the diagonal is the recall').toBe(cells.at(-1));
});

test('the depth slider needs no worker, and depth 0 is the baseline', async ({ page }) => {
  await page.goto('#/forest-cover/baseline');
  const baseline = await visit(page, 'baseline');
  await baseline.getByRole('radio', { name: 'Largest class' }).check();
  const cell = await visit(page, 'explore');
  const atFirst = await headline(cell);
  for (const worker of page.workers()) await worker.evaluate(() => self.close());

  await slide(cell, 'Depth', 'End');
  expect(await headline(cell)).toBeGreaterThan(atFirst + 10);
  await slide(cell, 'Depth', 'Home');
  expect(await headline(cell)).toBe(await headline(baseline));
  await button(cell, 'Data: Accuracy against depth').click();
  await expect(
    cell.getByRole('table', { name: 'Accuracy against depth' }).getByRole('row'),
  ).toHaveCount(32);
});

test('choosing a column shows its distribution, and marks have tooltips', async ({ page }) => {
  await page.goto('#/forest-cover/data');
  const cell = await visit(page, 'data');
  await cell.getByRole('radio', { name: 'Wilderness area' }).check();
  await expect(
    cell.getByRole('img', { name: /Cottonwood\/Willow: Cache la Poudre/ }),
  ).toBeVisible();
  const bar = cell.getByRole('img', { name: /^Bar chart/ }).getByText('Aspen');
  await expect(async () => {
    await bar.hover();
    expect(await page.getByRole('tooltip', { includeHidden: true }).innerText()).toContain(
      'Rows: 9,493',
    );
  }).toPass();
});

test('the forest offers to grow as many trees as its controls show', async ({ page }) => {
  await page.goto('#/forest-cover/forest');
  const cell = cellOf(page, 'forest');
  await expect(cell.getByText('Grow 20 trees')).toBeVisible();
  await button(cell, 'Make the mistake').click();
  await button(cellOf(page, 'split'), 'Next seed').click();
  await expect(cell.getByText('Grow 100 trees')).toBeAttached();
});
