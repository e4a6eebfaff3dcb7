import type { Field } from '../../engine/table/table.ts';

const UNDEFINED = 'undefined';

/** A share as "93.8%". One that is merely close to 0 or 1 is never rounded to look exact. */
export function percent(share: number | null | undefined, digits = 1): string {
  if (share === null || share === undefined) return UNDEFINED;
  const least = 10 ** -digits;
  const shown = Number((100 * share).toFixed(digits));
  if (shown === 0 && share > 0) return `<${least.toFixed(digits)}%`;
  if (shown === 100 && share < 1) return `>${(100 - least).toFixed(digits)}%`;
  return `${shown.toFixed(digits)}%`;
}

/** For the ticks of an axis: "5%", "92.5%". */
export function percentTick(share: number): string {
  return `${amount(100 * share)}%`;
}

/** The difference between two shares, as "1.2 points". */
export function points(difference: number): string {
  return `${Math.abs(100 * difference).toFixed(1)} points`;
}

function withMinus(text: string): string {
  return /[1-9∞]/.test(text) ? text.replace('-', '−') : text.replace('-', '');
}

/** By the number of decimals. Making one takes far longer than using it. */
const DECIMALS: Intl.NumberFormat[] = [];

/** With exactly this many decimals, so that a column of them lines up. */
export function decimal(value: number | null | undefined, digits = 3): string {
  if (value === null || value === undefined) return UNDEFINED;
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  DECIMALS[digits] ??= new Intl.NumberFormat('en-US', options);
  return withMinus(DECIMALS[digits].format(value));
}

const AMOUNT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 8 });
const ROUNDED = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** With as many decimals as it needs: "3,047.5". */
export function amount(value: number): string {
  return withMinus(AMOUNT.format(value));
}

/** To four significant digits, or to a whole number if that has more. */
export function rounded(value: number): string {
  return Math.abs(value) >= 1000 ? decimal(value, 0) : withMinus(ROUNDED.format(value));
}

const SIGNED = new Intl.NumberFormat('en-US', {
  maximumSignificantDigits: 3,
  signDisplay: 'exceptZero',
});

/** A change, to three significant digits: "+24.7". */
export function signed(value: number): string {
  return withMinus(SIGNED.format(value));
}

/** "465k", where there is no room for more. */
export function compact(value: number): string {
  return withMinus(COMPACT.format(value).replace('K', 'k'));
}

export function withUnit(value: number, { unit }: Field): string {
  if (!unit) return amount(value);
  return unit === '°' ? `${amount(value)}°` : `${amount(value)}\u00a0${unit}`;
}

/** A value of a column as a reader would say it. */
export function valueText(value: number, field: Field): string {
  if (Number.isNaN(value)) return 'missing';
  if (field.flag) return value ? 'yes' : 'no';
  return field.categories?.[value] ?? withUnit(value, field);
}

/** "Elevation (m)" */
export function titleWithUnit({ name, title = name, unit }: Field): string {
  return unit ? `${title} (${unit})` : title;
}

export function duration(ms: number): string {
  return ms < 950 ? `${Math.max(1, Math.round(ms))}\u00a0ms` : `${(ms / 1000).toFixed(1)}\u00a0s`;
}

/** Text cut to fit a label of this many characters. */
export function clipped(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1).trimEnd()}…` : text;
}
