/** The log loss: each margin is replaced by p − label, and the total loss is given. */
import { exp, EXP_RANGE } from './exp';

/** A sum of logarithms is the logarithm of a product, so one `log` serves hundreds of rows. */
const LARGEST_PRODUCT = 1e250;

function sumOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

function logsOf(pair: v128): v128 {
  return f64x2(Math.log(f64x2.extract_lane(pair, 0)), Math.log(f64x2.extract_lane(pair, 1)));
}

function isLarge(product: v128): bool {
  return v128.any_true(f64x2.gt(product, f64x2.splat(LARGEST_PRODUCT)));
}

/** The labels of two rows, from a byte each to half a vector each. */
function labelsAt(labels: usize): v128 {
  return i64x2.extend_low_i32x4_u(i32x4.extend_low_i16x8_u(v128.load8x8_u(labels)));
}

export function binaryErrors(margins: usize, labels: usize, rows: usize): f64 {
  let loss = f64x2.splat(0);
  for (const end = labels + rows; labels < end;) {
    let product = f64x2.splat(1);
    for (; labels < end && !isLarge(product); labels += 2, margins += 16) {
      // A label of 1 in the sign bit turns a margin for class 1 into one against the row's own.
      const sign = i64x2.shl(labelsAt(labels), 63);
      const against = v128.xor(v128.load(margins), sign);
      const capped = f64x2.pmin(f64x2.splat(EXP_RANGE), against);
      const odds = inline.always(exp(capped));
      const total = f64x2.add(odds, f64x2.splat(1));
      v128.store(margins, v128.xor(f64x2.div(odds, total), sign));
      loss = f64x2.add(loss, f64x2.sub(against, capped));
      product = f64x2.mul(product, total);
    }
    loss = f64x2.add(loss, logsOf(product));
  }
  return sumOf(loss);
}

/** The margins lie class after class. */
export function softmaxErrors(margins: usize, labels: usize, rows: usize, classes: usize): f64 {
  const stride = rows * 8;
  const end = margins + stride * classes;
  let loss = f64x2.splat(0);
  let product = f64x2.splat(1);
  for (let row: usize = 0; row < rows; row += 2) {
    const first = margins + 8 * row;
    const own = first + stride * load<u8>(labels + row);
    const nextOwn = first + 8 + stride * load<u8>(labels + row + 1);
    let largest = v128.load(first);
    for (let at = first; at < end; at += stride) largest = f64x2.pmax(largest, v128.load(at));
    loss = f64x2.add(loss, f64x2.sub(largest, f64x2(load<f64>(own), load<f64>(nextOwn))));

    let total = f64x2.splat(0);
    for (let at = first; at < end; at += stride) {
      const power = inline.always(exp(f64x2.sub(v128.load(at), largest)));
      v128.store(at, power);
      total = f64x2.add(total, power);
    }
    const share = f64x2.div(f64x2.splat(1), total);
    for (let at = first; at < end; at += stride) v128.store(at, f64x2.mul(v128.load(at), share));
    store<f64>(own, load<f64>(own) - 1);
    store<f64>(nextOwn, load<f64>(nextOwn) - 1);

    product = f64x2.mul(product, total);
    if (isLarge(product)) {
      loss = f64x2.add(loss, logsOf(product));
      product = f64x2.splat(1);
    }
  }
  return sumOf(f64x2.add(loss, logsOf(product)));
}
