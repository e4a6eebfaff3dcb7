/** Each kind of column times its weights, and times the errors. */

/** sums[i] = the total of table[j], over the `width` places j that item i has. */
export function gather(table: usize, places: usize, width: usize, sums: usize, count: usize): void {
  for (const end = sums + 8 * count; sums < end; sums += 8) {
    let total = 0.0;
    for (const next = places + 4 * width; places < next; places += 4) {
      total += load<f64>(table + 8 * load<u32>(places));
    }
    store<f64>(sums, total);
  }
}

/** table[j] += values[i], for each of the `width` places j that item i has. */
export function scatter(
  table: usize,
  places: usize,
  width: usize,
  values: usize,
  count: usize,
): void {
  for (const end = values + 8 * count; values < end; values += 8) {
    const value = load<f64>(values);
    for (const next = places + 4 * width; places < next; places += 4) {
      const at = table + 8 * load<u32>(places);
      store<f64>(at, load<f64>(at) + value);
    }
  }
}

/** margins += columns · weights. The columns lie one after another. */
export function addDense(
  columns: usize,
  width: usize,
  weights: usize,
  margins: usize,
  rows: usize,
): void {
  for (const end = margins + 8 * rows; margins < end; margins += 64, columns += 64) {
    let a = v128.load(margins);
    let b = v128.load(margins, 16);
    let c = v128.load(margins, 32);
    let d = v128.load(margins, 48);
    for (let j: usize = 0, at = columns; j < width; j++, at += 8 * rows) {
      const weight = v128.load64_splat(weights + 8 * j);
      a = f64x2.add(a, f64x2.mul(weight, v128.load(at)));
      b = f64x2.add(b, f64x2.mul(weight, v128.load(at, 16)));
      c = f64x2.add(c, f64x2.mul(weight, v128.load(at, 32)));
      d = f64x2.add(d, f64x2.mul(weight, v128.load(at, 48)));
    }
    v128.store(margins, a);
    v128.store(margins, b, 16);
    v128.store(margins, c, 32);
    v128.store(margins, d, 48);
  }
}

/** Adds column · errors to each column's pair of `totals`, and gives the sum of the errors. */
export function sumDense(
  columns: usize,
  width: usize,
  totals: usize,
  errors: usize,
  rows: usize,
): f64 {
  let sum = f64x2.splat(0);
  for (const end = errors + 8 * rows; errors < end; errors += 64, columns += 64) {
    const a = v128.load(errors);
    const b = v128.load(errors, 16);
    const c = v128.load(errors, 32);
    const d = v128.load(errors, 48);
    sum = f64x2.add(sum, f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
    for (let j: usize = 0, at = columns; j < width; j++, at += 8 * rows) {
      const front = f64x2.add(f64x2.mul(a, v128.load(at)), f64x2.mul(b, v128.load(at, 16)));
      const back = f64x2.add(f64x2.mul(c, v128.load(at, 32)), f64x2.mul(d, v128.load(at, 48)));
      const total = totals + 16 * j;
      v128.store(total, f64x2.add(v128.load(total), f64x2.add(front, back)));
    }
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** margins[rows[i]] += weight · values[i] */
export function addSparse(
  rows: usize,
  values: usize,
  count: usize,
  weight: f64,
  margins: usize,
): void {
  for (let i: usize = 0; i < count; i++) {
    const at = margins + 8 * load<u32>(rows + 4 * i);
    store<f64>(at, load<f64>(at) + weight * load<f64>(values + 8 * i));
  }
}

/** The total of errors[rows[i]] · values[i]. */
export function sumSparse(rows: usize, values: usize, count: usize, errors: usize): f64 {
  let total = 0.0;
  for (let i: usize = 0; i < count; i++) {
    total += load<f64>(errors + 8 * load<u32>(rows + 4 * i)) * load<f64>(values + 8 * i);
  }
  return total;
}
