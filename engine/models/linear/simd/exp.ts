/** Beyond this, e^−x is lost beside 1, and ln(1 + e^x) is x to the last digit. */
export const EXP_RANGE = 37.0;

const STEPS = 64;
const MIDDLE = 37 * STEPS;
const POWERS = memory.data(8 * (2 * MIDDLE + 1), 8);
for (let i = 0; i <= 2 * MIDDLE; i++) {
  store<f64>(POWERS + 8 * i, Math.exp(f64(i - MIDDLE) / STEPS));
}

/** Adding this to a number rounds it, and leaves its place in the table in the lowest bits. */
const ROUNDER = 6755399441055744.0 + MIDDLE;

/**
 * e^x to 15 digits for x up to `EXP_RANGE`, and 0 below its negative: the nearest entry of a table,
 * times the series for the small rest.
 */
export function exp(given: v128): v128 {
  const isInRange = f64x2.ge(given, f64x2.splat(-EXP_RANGE));
  const x = v128.and(given, isInRange);
  const place = f64x2.add(f64x2.mul(x, f64x2.splat(STEPS)), f64x2.splat(ROUNDER));
  const steps = f64x2.sub(place, f64x2.splat(ROUNDER));
  const rest = f64x2.sub(x, f64x2.mul(steps, f64x2.splat(1.0 / STEPS)));
  let series = f64x2.add(f64x2.mul(rest, f64x2.splat(1.0 / 120)), f64x2.splat(1.0 / 24));
  series = f64x2.add(f64x2.mul(rest, series), f64x2.splat(1.0 / 6));
  series = f64x2.add(f64x2.mul(rest, series), f64x2.splat(1.0 / 2));
  series = f64x2.add(f64x2.mul(rest, series), f64x2.splat(1));
  const first = v128.load64_zero(POWERS + 8 * i32x4.extract_lane(place, 0));
  const entry = v128.load64_lane(POWERS + 8 * i32x4.extract_lane(place, 2), first, 1);
  return v128.and(f64x2.add(entry, f64x2.mul(entry, f64x2.mul(rest, series))), isInRange);
}
