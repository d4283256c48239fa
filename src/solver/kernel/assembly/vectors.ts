// The loops that touch every route. Each has a SIMD form and a plain one, which give the same bits.
import { Vector } from "./memory";

export const LANES = 8;

/** Sets minima[k] to the least a[j] + b[j] with j ≡ k modulo LANES, and returns the least of all. */
export function laneMinima(a: Vector<f64>, b: Vector<f64>, length: i32, minima: Vector<f64>): f64 {
  let index = 0;
  if (ASC_FEATURE_SIMD) {
    let first = f64x2.splat(Infinity);
    let second = first;
    let third = first;
    let fourth = first;
    for (; index + LANES <= length; index += LANES) {
      const left = a.addressOf(index);
      const right = b.addressOf(index);
      first = f64x2.pmin(first, f64x2.add(v128.load(left), v128.load(right)));
      second = f64x2.pmin(second, f64x2.add(v128.load(left, 16), v128.load(right, 16)));
      third = f64x2.pmin(third, f64x2.add(v128.load(left, 32), v128.load(right, 32)));
      fourth = f64x2.pmin(fourth, f64x2.add(v128.load(left, 48), v128.load(right, 48)));
    }
    v128.store(minima.addressOf(0), first);
    v128.store(minima.addressOf(2), second);
    v128.store(minima.addressOf(4), third);
    v128.store(minima.addressOf(6), fourth);
  } else {
    minima.fill(Infinity, LANES);
  }
  for (; index < length; index++) {
    const sum = a[index] + b[index];
    if (sum < minima[index & (LANES - 1)]) minima[index & (LANES - 1)] = sum;
  }
  let least = Infinity;
  for (let lane = 0; lane < LANES; lane++) if (minima[lane] < least) least = minima[lane];
  return least;
}

/** Raises each target[j] to at least level − a[j]. */
export function raiseTo(target: Vector<f64>, level: f64, a: Vector<f64>, length: i32): void {
  let index = 0;
  if (ASC_FEATURE_SIMD) {
    const levels = f64x2.splat(level);
    for (; index + 2 <= length; index += 2) {
      const floor = f64x2.sub(levels, v128.load(a.addressOf(index)));
      v128.store(target.addressOf(index), f64x2.pmax(v128.load(target.addressOf(index)), floor));
    }
  }
  for (; index < length; index++) if (target[index] < level - a[index]) target[index] = level - a[index];
}

/** Lists each j where a[j] + b[j] − level is below `limit` or below limits[j], and returns their count. */
export function listBelow(
  a: Vector<f64>,
  b: Vector<f64>,
  length: i32,
  level: f64,
  limit: f64,
  limits: Vector<f64>,
  found: Vector<i32>,
): i32 {
  let count = 0;
  let index = 0;
  if (ASC_FEATURE_SIMD) {
    const levels = f64x2.splat(level);
    const common = f64x2.splat(limit);
    while (index + 4 <= length) {
      // One bit a route, a word at a time: a branch for each route would mostly be guessed wrong.
      const start = index;
      let bits: u64 = 0;
      for (const end = min(length - 3, start + 64); index < end; index += 4) {
        const left = a.addressOf(index);
        const right = b.addressOf(index);
        const own = limits.addressOf(index);
        const low = f64x2.sub(f64x2.add(v128.load(left), v128.load(right)), levels);
        const high = f64x2.sub(f64x2.add(v128.load(left, 16), v128.load(right, 16)), levels);
        const lowBits = i64x2.bitmask(f64x2.lt(low, f64x2.pmax(v128.load(own), common)));
        const highBits = i64x2.bitmask(f64x2.lt(high, f64x2.pmax(v128.load(own, 16), common)));
        bits |= u64(lowBits | (highBits << 2)) << u64(index - start);
      }
      for (; bits != 0; bits &= bits - 1) found[count++] = start + <i32>ctz(bits);
    }
  }
  for (; index < length; index++) {
    const value = a[index] + b[index] - level;
    if (value < limit || value < limits[index]) found[count++] = index;
  }
  return count;
}

/**
 * Multiplies by `factor` and rounds, in place, leaving Infinity as it is. Returns the largest magnitude, negated if
 * some product was not plainly a whole number.
 */
export function scaleToWhole(values: Vector<f64>, length: i32, factor: f64): f64 {
  const ROUNDING = 4.440892098500626e-16;
  let largest: f64 = 1;
  let isPlain = true;
  let index = 0;
  if (ASC_FEATURE_SIMD) {
    const factors = f64x2.splat(factor);
    const infinities = f64x2.splat(Infinity);
    const rounding = f64x2.splat(ROUNDING);
    let maxima = f64x2.splat(1);
    let plain = i64x2.splat(-1);
    for (; index + 2 <= length; index += 2) {
      const value = v128.load(values.addressOf(index));
      const absent = f64x2.eq(value, infinities);
      const product = f64x2.mul(v128.andnot(value, absent), factors);
      const whole = f64x2.nearest(product);
      const size = f64x2.abs(whole);
      plain = v128.and(plain, f64x2.le(f64x2.abs(f64x2.sub(product, whole)), f64x2.mul(size, rounding)));
      maxima = f64x2.pmax(maxima, size);
      v128.store(values.addressOf(index), v128.bitselect(value, whole, absent));
    }
    largest = max(f64x2.extract_lane(maxima, 0), f64x2.extract_lane(maxima, 1));
    isPlain = i64x2.all_true(plain);
  }
  for (; index < length; index++) {
    if (values[index] == Infinity) continue;
    const product = values[index] * factor;
    const whole = nearest(product);
    if (!(abs(product - whole) <= abs(whole) * ROUNDING)) isPlain = false;
    if (abs(whole) > largest) largest = abs(whole);
    values[index] = whole;
  }
  return isPlain ? largest : -largest;
}
