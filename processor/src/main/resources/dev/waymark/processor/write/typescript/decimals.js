// Floats, doubles and numbers of any size, with the digits that Java reads and writes.

import { BIG_INTEGER, narrowed, spelled } from "./codecs.js";
import { strip } from "./text.js";

const MAX_DIGITS = 1000;

// An unescaped 1e+3 arrives from a query as "1e 3".
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+ -]?\d{1,4}))?$/i;

/** Returns a decimal as BigDecimal holds it: its value is unscaled / 10 ** scale. */
function decimalOf(text) {
  const match = text.length <= MAX_DIGITS ? DECIMAL.exec(text) : null;
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  return { unscaled: BigInt(sign + whole + fraction), scale: fraction.length - Number(exponent) };
}

function digitsOf({ unscaled }) {
  return String(unscaled).replace("-", "");
}

function plainText(decimal) {
  const { unscaled, scale } = decimal;
  if (scale <= 0) return unscaled + "0".repeat(-scale);
  const digits = digitsOf(decimal).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Returns a number with the sign of decimal - numerator / denominator. */
function compareDecimal({ unscaled, scale }, numerator, denominator = 1n) {
  const power = 10n ** BigInt(Math.abs(scale));
  return scale < 0
    ? unscaled * power * denominator - numerator
    : unscaled * denominator - numerator * power;
}

/** Rounds a decimal to a float once. By way of a double alone, it would be rounded twice. */
function nearestFloat(text) {
  const double = Number(text);
  const float = Math.fround(double);
  const near = Number.isFinite(float) ? float : Math.sign(double) * 2 ** 128;
  const far = 2 * double - near;
  const isTie = near !== double && Number.isFinite(far) && Math.fround(far) === far;
  if (!isTie) return float;
  const side = compareDecimal(decimalOf(text), BigInt(double * 2 ** 150), 2n ** 150n);
  return side !== 0n && side > 0n === far > near ? far : float;
}

/** Writes the first of 1, 2, 3 ... significant digits that reads back as the value. */
function shortest(value, readsBack) {
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  let places = 0;
  while (!readsBack(value.toExponential(places))) places++;
  const text = value.toExponential(places);
  const exponent = Number(text.split("e")[1]);
  return exponent > -7 && exponent < 21 ? plainText(decimalOf(text)) : text.replace("+", "");
}

/** A float is given as the double with the same shortest digits: 0.1, not 0.10000000149. */
function floating(round, nearest) {
  const write = (number) => {
    const value = typeof number === "number" ? round(number) : NaN;
    return Number.isFinite(value)
      ? shortest(value, (text) => round(Number(text)) === value && nearest(text) === value)
      : undefined;
  };
  const read = (given) => {
    const text = strip(given).replace(" ", "+");
    const written = DECIMAL.test(strip(given)) && decimalOf(text) && write(nearest(text));
    return written ? Number(written) : undefined;
  };
  const compare = (value, bound) => round(value) - nearest(bound);
  return { read, write, compare };
}

export const DOUBLE = floating(Number, Number);

export const FLOAT = floating(Math.fround, nearestFloat);

export const HUGE_INTEGER = {
  read: (text) => (strip(text).length <= MAX_DIGITS ? BIG_INTEGER.read(text) : undefined),
  write: (value) => (String(value).length <= MAX_DIGITS ? BIG_INTEGER.write(value) : undefined),
  compare: (value, bound) => value - BigInt(bound),
};

/** The value is its text, so that it keeps every digit, and its scale. */
export const BIG_DECIMAL = {
  ...spelled((text) => {
    const decimal = decimalOf(strip(text));
    if (!decimal || digitsOf(decimal).length + Math.abs(decimal.scale) > MAX_DIGITS - 3) {
      return undefined;
    }
    return decimal.scale < 0 ? `${decimal.unscaled}e${-decimal.scale}` : plainText(decimal);
  }),
  compare(value, bound) {
    const { unscaled, scale } = decimalOf(bound);
    return compareDecimal(decimalOf(value), unscaled, 10n ** BigInt(scale));
  },
};

/** The bounds are decimal text with no exponent, or null for an open side. */
export function ranged(codec, min, max) {
  return narrowed(
    codec,
    (value) =>
      (min === null || codec.compare(value, min) >= 0) &&
      (max === null || codec.compare(value, max) <= 0),
  );
}
