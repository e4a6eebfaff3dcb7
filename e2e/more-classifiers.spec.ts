import type { Locator } from '@playwright/test';
import { pick } from './lab.ts';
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
} from './reader.ts';

async function stressedIn(cell: Locator): Promise<number[]> {
  await settled(cell);
  return (await cell.locator('[role=status] strong').allInnerTexts()).map(numberIn);
}

test('the chapter on more classifiers', async ({ page }) => {
  expect(await runChapter(page, 'more-classifiers')).toEqual([
    'rule',
    'evidence',
    'naive',
    'bells',
    'street',
    'hinge',
    'boundaries',
    'league',
  ]);
  await expectFitForAll(page);

  await test.step('a doctorate overcomes the prior, and a bachelor’s degree does not', async () => {
    const cell = cellOf(page, 'rule');
    expect(await headline(cell)).toBeLessThan(50);
    await pick(cell, 'Clue', 'Doctorate');
    expect(await headline(cell)).toBeGreaterThan(50);
  });

  await test.step('the evidence adds up to the probability, and an unsmoothed clue overrules it', async () => {
    const cell = cellOf(page, 'evidence');
    const total = cell.locator('[data-tip^="Log-odds"]').getByRole('button');
    const likely = await headline(cell);
    expect(100 / (1 + Math.exp(-numberIn(await total.innerText())))).toBeCloseTo(likely, 0);
    await pick(cell, 'Work class', 'Never-worked');
    expect(await headline(cell)).toBeLessThan(likely);
    await slide(cell, 'Smoothing', 'Home');
    await expect(total).toHaveText('−∞');
    expect(await headline(cell)).toBe(0);
  });

  await test.step('copies of a clue make Naive Bayes overconfident, and fewer overlaps less so', async () => {
    const cell = cellOf(page, 'naive');
    const excess = async (): Promise<number> =>
      (await stressedIn(cell)).reduce((sure, right) => sure - right);
    const usual = await excess();
    await button(cell, 'Make the mistake').click();
    expect(await excess()).toBeGreaterThan(usual);
    await button(cell, 'Undo the mistake').click();
    for (const name of ['relationship', 'sex'])
      await cell.getByRole('checkbox', { name }).uncheck();
    expect(await excess()).toBeLessThan(usual / 2);
  });

  await test.step('longer sepals make the flower a virginica', async () => {
    const cell = cellOf(page, 'bells');
    expect(await reading(cell)).toContain('is versicolor');
    await slide(cell, 'The flower', 'Shift+ArrowRight', 3);
    expect(await reading(cell)).toContain('is virginica');
  });

  await test.step('moving the widest street narrows it', async () => {
    const cell = cellOf(page, 'street');
    const first = await headline(cell);
    await button(cell, 'Widest street').click();
    expect(await reading(cell)).toContain('None is wider');
    const widest = await headline(cell);
    expect(widest).toBeGreaterThan(first);
    await slide(cell, 'One end of the boundary', 'ArrowRight', 2);
    expect(await headline(cell)).toBeLessThan(widest);
  });

  await test.step('a point behind its kerb changes nothing, and a penalty widens the street', async () => {
    const cell = cellOf(page, 'hinge');
    const [before, width] = [await reading(cell), await headline(cell)];
    await slide(cell, 'Your point', 'Shift+ArrowDown');
    expect(await reading(cell)).toBe(before);
    await slide(cell, 'Your point', 'Shift+ArrowLeft', 6);
    expect(await reading(cell)).not.toBe(before);
    await slide(cell, 'Penalty', 'End');
    expect(await headline(cell)).toBeGreaterThan(width);
  });

  await test.step('each shape defeats the models that the prose says it does', async () => {
    const cell = cellOf(page, 'boundaries');
    const score = async (name: string): Promise<number> =>
      numberIn(
        await cell.getByRole('group', { name, exact: true }).getByRole('button').innerText(),
      );
    for (const [shape, winner, loser, gap] of [
      ['stripes', 'Linear SVM', 'Naive Bayes', 10],
      ['ring', 'Naive Bayes', 'Logistic regression', 30],
      ['chequers', 'SVM on cubics', 'Naive Bayes', 30],
    ] as const) {
      await pick(cell, 'Shape', shape);
      await settled(cell);
      expect((await score(winner)) - (await score(loser))).toBeGreaterThan(gap);
    }
  });

  await test.step('the forest wins on the digits, unless its trees are stumps', async () => {
    const cell = cellOf(page, 'league');
    expect(await reading(cell)).toContain('digits: Random forest');
    const [, deep] = await stressedIn(cell);
    await slide(cell, 'Depth of the trees', 'Home');
    expect((await stressedIn(cell))[1]).toBeLessThan(deep);
  });
});
