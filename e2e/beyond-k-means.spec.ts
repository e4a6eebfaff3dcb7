import type { Locator } from '@playwright/test';
import {
  button,
  cellOf,
  expect,
  headline,
  numberIn,
  reading,
  runChapter,
  slide,
  test,
  expectFitForAll,
} from './reader.ts';

/** The numbers in the live sentence that it stresses, or that explain themselves. */
async function numbersIn(cell: Locator, kind: 'strong' | 'button'): Promise<number[]> {
  await reading(cell);
  return (await cell.getByRole('status').locator(kind).allInnerTexts()).map(numberIn);
}

test('the chapter on mixtures and power iteration', async ({ page }) => {
  expect(await runChapter(page, 'beyond-k-means')).toEqual([
    'bells',
    'memberships',
    'covariance',
    'em',
    'how-many',
    'collapse',
    'flowers',
    'graph',
    'averaging',
    'power',
    'compare',
  ]);
  await expectFitForAll(page);

  for (const [id, control, key] of [
    ['bells', 'Peak: sitting down', 'Shift+ArrowLeft'],
    ['covariance', 'Correlation', 'PageUp'],
  ]) {
    await test.step(`${id}: a move towards the points gains, and the best fit gains more`, async () => {
      const cell = cellOf(page, id);
      const [first, best] = await numbersIn(cell, 'button');
      await slide(cell, control, key);
      const moved = await headline(cell);
      expect(moved).toBeGreaterThan(first);
      expect(moved).toBeLessThan(best);
      await button(cell, 'Best fit').click();
      expect(await headline(cell)).toBe(best);
    });
  }

  await test.step('a longer visit is less of a takeaway, by the heights of the curves', async () => {
    const cell = cellOf(page, 'memberships');
    const first = await headline(cell);
    await slide(cell, 'Minutes', 'ArrowRight');
    const [own, other, share] = await numbersIn(cell, 'button');
    expect(share).toBeLessThan(first);
    expect(Math.abs(share - (100 * own) / (own + other))).toBeLessThan(1);
    await cell.locator('[role=status] strong button').click();
    await expect(page.getByRole('dialog')).toContainText('Membership: takeaway');
    await page.keyboard.press('Escape');
  });

  await test.step('an M-step raises the log-likelihood, and an E-step leaves it', async () => {
    const cell = cellOf(page, 'em');
    const first = await headline(cell);
    await button(cell, 'Step forward').click();
    const refitted = await headline(cell);
    expect(refitted).toBeGreaterThan(first);
    await button(cell, 'Step forward').click();
    expect(await headline(cell)).toBe(refitted);
    await slide(cell, 'Half-step', 'End');
    expect(await reading(cell)).toContain('Done');
    const best = await headline(cell);
    await slide(cell, 'Mean 0', 'Shift+ArrowUp');
    expect(await headline(cell)).toBeLessThan(best);
  });

  await test.step('BIC finds the three clouds', async () => {
    const cell = cellOf(page, 'how-many');
    const two = await headline(cell);
    await slide(cell, 'Components', 'ArrowRight');
    expect(await headline(cell)).toBeLessThan(two);
    expect(await reading(cell)).toContain('would choose 6, and BIC 3');
  });

  await test.step('filled gaps make components collapse', async () => {
    const cell = cellOf(page, 'collapse');
    expect(await headline(cell)).toBe(0);
    await button(cell, 'Make the mistake').click();
    expect(await headline(cell)).toBeGreaterThan(0);
  });

  await test.step('the likeliest mixture of the irises beats k-means', async () => {
    const cell = cellOf(page, 'flowers');
    const [first, , likeliest, kMeans] = await numbersIn(cell, 'button');
    expect(likeliest).toBeGreaterThan(kMeans);
    const seed = /from seed (\d+)/.exec(await reading(cell))![1];
    await cell.getByRole('slider', { name: 'Seed' }).fill(seed);
    const [now, purity] = await numbersIn(cell, 'button');
    expect(now).toBeGreaterThan(first);
    expect(purity).toBe(likeliest);
  });

  await test.step('more neighbours join the pieces', async () => {
    const cell = cellOf(page, 'graph');
    expect(await headline(cell)).toBeGreaterThan(2);
    await slide(cell, 'Neighbours', 'End');
    expect(await reading(cell)).toMatch(/in 1 piece\..* [\d,]+ cross /);
  });

  await test.step('a step gives a point the mean of its links', async () => {
    const cell = cellOf(page, 'averaging');
    await button(cell, 'Step forward').click();
    // A has double links to 30 and 100, and a single one to 75.
    const value = cell
      .getByRole('group', { name: /^A has/ })
      .getByRole('button')
      .first();
    await expect(value).toHaveText(String((2 * 30 + 2 * 100 + 75) / 5));
    await value.click();
    await expect(page.getByRole('dialog')).toContainText('The new value of A');
    await page.keyboard.press('Escape');
  });

  await test.step('power iteration parts the rings, and then the moons', async () => {
    const cell = cellOf(page, 'power');
    expect(await headline(cell)).toBeGreaterThan(100);
    await slide(cell, 'Steps', 'End');
    expect(await headline(cell)).toBe(0);
    // With 20 neighbours, a few links join the rings.
    await slide(cell, 'Neighbours', 'ArrowRight', 2);
    await slide(cell, 'Steps', 'End');
    expect(await headline(cell)).toBe(0);
    await slide(cell, 'Neighbours', 'ArrowLeft', 2);
    await cell.getByRole('radio', { name: 'moons' }).press('Space');
    await slide(cell, 'Steps', 'End');
    expect(await reading(cell)).toContain(' 0 of 260 points');
  });

  await test.step('power iteration wins until the groups touch', async () => {
    const cell = cellOf(page, 'compare');
    expect(await numbersIn(cell, 'strong')).toEqual([1, 3, 5]);
    await slide(cell, 'Blur', 'End');
    const [, mixture, power] = await numbersIn(cell, 'strong');
    expect(power).toBeLessThan(mixture);
  });
});
