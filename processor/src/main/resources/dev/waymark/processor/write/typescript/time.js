// Dates and times. Each value is the ISO 8601 text that java.time writes, since a Date has neither
// nanoseconds nor a form without a zone.

import { BIG_INTEGER, spelled } from "./codecs.js";
import { isBlank, strip } from "./text.js";

const MAX_YEAR = 999_999_999;
const DAY_SECONDS = 86_400;
const CYCLE_DAYS = 146_097;

function pad(number, width = 2) {
  return String(number).padStart(width, "0");
}

/** A space is the T between date and time, or else a plus that a client failed to escape. */
function respelled(given) {
  const text = strip(given);
  return (text.indexOf(" ") === 10 ? text.replace(" ", "T") : text).replaceAll(" ", "+");
}

// The calendar repeats every 400 years, which brings any year within the reach of Date.

/** Returns the days since 1970. */
function readDay(text, maxYear = MAX_YEAR) {
  const match = /^(\d{4}|\+\d{5,10}|-(?!0+-)\d{4,10})-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return undefined;
  const [year, month, day] = match.slice(1).map(Number);
  const cycles = Math.floor(year / 400) - 5;
  const date = new Date(Date.UTC(year - cycles * 400, month - 1, day));
  return Math.abs(year) <= maxYear && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / (DAY_SECONDS * 1000) + cycles * CYCLE_DAYS
    : undefined;
}

function dayText(days) {
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * DAY_SECONDS * 1000);
  const year = date.getUTCFullYear() + cycles * 400;
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return sign + pad(Math.abs(year), 4) + date.toISOString().slice(4, 10);
}

function readTime(text) {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{0,9}))?)?$/.exec(text);
  if (!match) return undefined;
  const [, hours, minutes, seconds = 0, fraction = ""] = match;
  return {
    second: hours * 3600 + minutes * 60 + Number(seconds),
    nano: Number(fraction.padEnd(9, "0")),
  };
}

function timeText({ second, nano }, alwaysSeconds = false) {
  const text = `${pad(Math.floor(second / 3600))}:${pad(Math.floor(second / 60) % 60)}`;
  if (nano > 0) return `${text}:${pad(second % 60)}.${pad(nano, 9).replace(/(000)+$/, "")}`;
  return alwaysSeconds || second % 60 > 0 ? `${text}:${pad(second % 60)}` : text;
}

/** Returns the day, the second of that day, the nanosecond, and the offset if there is one. */
function readMoment(text, maxYear) {
  const match = /^([^t]+)t([\d:.]+)(z|([+-])(\d\d)(?:(:?)([0-5]\d)(?:\6([0-5]\d))?)?)?$/i.exec(
    text,
  );
  if (!match) return undefined;
  const [, date, clock, zone, sign, hours = 0, , minutes = 0, seconds = 0] = match;
  const [day, time] = [readDay(date, maxYear), readTime(clock)];
  const size = hours * 3600 + minutes * 60 + Number(seconds);
  if (day === undefined || !time || size > 18 * 3600) return undefined;
  return { day, ...time, offset: zone && (sign === "-" ? -size : size) };
}

/** Returns the nanoseconds since 1970. */
function readInstant(text) {
  const moment = readMoment(respelled(text), MAX_YEAR + 1);
  if (moment?.offset === undefined) return undefined;
  const seconds = BigInt(moment.day) * BigInt(DAY_SECONDS) + BigInt(moment.second - moment.offset);
  return seconds * 10n ** 9n + BigInt(moment.nano);
}

function instantText(nanos) {
  const perDay = BigInt(DAY_SECONDS) * 10n ** 9n;
  const ofDay = ((nanos % perDay) + perDay) % perDay;
  const date = dayText(Number((nanos - ofDay) / perDay));
  const time = { second: Number(ofDay / 10n ** 9n), nano: Number(ofDay % 10n ** 9n) };
  return readDay(date, MAX_YEAR + 1) === undefined ? undefined : `${date}T${timeText(time, true)}Z`;
}

/** A codec of what reads a text into parts, or undefined, and what writes those. */
function rewritten(read, write) {
  return spelled((text) => {
    const parts = read(text);
    return parts === undefined ? undefined : write(parts);
  });
}

export const LOCAL_DATE = rewritten((text) => readDay(respelled(text)), dayText);

export const LOCAL_TIME = rewritten((text) => readTime(respelled(text)), timeText);

export const LOCAL_DATE_TIME = rewritten(
  (text) => readMoment(respelled(text)),
  (moment) =>
    moment.offset === undefined ? `${dayText(moment.day)}T${timeText(moment)}` : undefined,
);

export const OFFSET_DATE_TIME = rewritten(
  (text) => readMoment(respelled(text)),
  ({ day, offset, ...time }) => {
    if (offset === undefined) return undefined;
    const zone = (offset < 0 ? "-" : "+") + timeText({ second: Math.abs(offset), nano: 0 });
    return `${dayText(day)}T${timeText(time)}${offset === 0 ? "Z" : zone}`;
  },
);

export const INSTANT = rewritten(readInstant, instantText);

export const YEAR_MONTH = rewritten(
  (text) => readDay(strip(text) + "-01"),
  (day) => dayText(day).slice(0, -3),
);

/** An instant that travels as a count of units, and so must be a whole number of them. */
function unixTime(unitNanos) {
  const fits = (count) => count !== undefined && BigInt.asIntN(64, count) === count;
  return {
    read(text) {
      const count = BIG_INTEGER.read(text);
      return fits(count) ? instantText(count * unitNanos) : undefined;
    },
    write(value) {
      const nanos = typeof value === "string" ? readInstant(value) : undefined;
      const whole = nanos !== undefined && nanos % unitNanos === 0n && fits(nanos / unitNanos);
      return whole ? String(nanos / unitNanos) : undefined;
    },
  };
}

export const UNIX_SECONDS = unixTime(10n ** 9n);

export const UNIX_MILLIS = unixTime(10n ** 6n);

// Only the server knows the rules of its zones, so these two put back a lost plus and no more.

export const ZONED_DATE_TIME = spelled(respelled);

export const ZONE_ID = spelled(
  (text) =>
    (text.startsWith(" ") && /^\d/.test(strip(text)) ? "+" : "") + strip(text).replaceAll(" ", "+"),
);

function amounts(...pairs) {
  return pairs.map(([amount, unit]) => (amount === 0n ? "" : amount + unit)).join("");
}

const DURATION_TEXT =
  /^([+-]?)P(?=.)(?:([+-]?\d+)D)?(?:T(?=.)(?:([+-]?\d+)H)?(?:([+-]?\d+)M)?(?:([+-]?)(\d+)(?:[.,](\d{0,9}))?S)?)?$/i;

const DURATIONS = spelled((text) => {
  const match = DURATION_TEXT.exec(respelled(text));
  if (!match) return undefined;
  const [, sign, days = 0, hours = 0, minutes = 0, secondsSign = "", seconds = "0", fraction = ""] =
    match;
  const minute = 60n * 10n ** 9n;
  const sum =
    ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * minute +
    BigInt(secondsSign + seconds + fraction.padEnd(9, "0"));
  const nanos = sign === "-" ? -sum : sum;
  const limit = 2n ** 63n * 10n ** 9n;
  if (nanos < -limit || nanos >= limit) return undefined;
  const start = amounts([nanos / minute / 60n, "H"], [(nanos / minute) % 60n, "M"]);
  const rest = pad((nanos < 0n ? -nanos : nanos) % minute, 10).replace(/\d{9}$/, ".$&");
  const end = `${nanos < 0n ? "-" : ""}${rest.replace(/\.?0*$/, "")}S`;
  return "PT" + start + (start && nanos % minute === 0n ? "" : end);
});

export const DURATION = { ...DURATIONS, readsComma: true };

const PERIOD_TEXT =
  /^([+-]?)P(?=.)(?:([+-]?\d+)Y)?(?:([+-]?\d+)M)?(?:([+-]?\d+)W)?(?:([+-]?\d+)D)?$/i;

export const PERIOD = spelled((text) => {
  const match = PERIOD_TEXT.exec(respelled(text));
  if (!match) return undefined;
  const sign = match[1] === "-" ? -1n : 1n;
  const [years, months, weeks, days] = match.slice(2).map((digits = 0) => BigInt(digits) * sign);
  const allDays = weeks * 7n + days;
  return [years, months, weeks * 7n, days, allDays].every((n) => BigInt.asIntN(32, n) === n)
    ? "P" + (amounts([years, "Y"], [months, "M"], [allDays, "D"]) || "0D")
    : undefined;
});

/** Returns the texts of a range's two ends. One value is a range from itself to itself. */
function endsOf(text) {
  const dots = text.indexOf("..");
  return dots < 0 ? [text, text] : [text.slice(0, dots), text.slice(dots + 2)];
}

/** A codec of ranges, given that of their ends and what turns an end into a number. */
function range(codec, toNumber) {
  return spelled((text) => {
    const ends = endsOf(text).map((end) => (isBlank(end) ? "" : codec.read(end)));
    const backwards = toNumber(ends[0] ?? "") > toNumber(ends[1] ?? "");
    return isBlank(text) || ends.includes(undefined) || backwards ? undefined : ends.join("..");
  });
}

export const DATE_RANGE = range(LOCAL_DATE, readDay);

export const INSTANT_RANGE = range(INSTANT, readInstant);

const RELATIVE_TEXT =
  /^([nN][oO][wW]|\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:[Zz]|[+ -]\d\d:\d\d))?)((?:(?:[+ -]\d{1,4}|\/)[smhdwMy]){0,16})$/;

function relativeDate(text) {
  const match = RELATIVE_TEXT.exec(text);
  if (!match) return undefined;
  const [, start, time, steps] = match;
  const base = start.length === 3 ? "now" : (time ? INSTANT : LOCAL_DATE).read(start);
  // An offset can carry an instant out of the years 0 to 9999, and then it has a sign.
  if (!base || /^[+-]/.test(base)) return undefined;
  return base + steps.replace(/[+ -]\d+/g, (amount) => (amount < 0 ? "" : "+") + Number(amount));
}

export const RELATIVE_DATE = spelled((text) => relativeDate(strip(text)));

export const RELATIVE_DATE_RANGE = spelled((text) => {
  const ends = endsOf(strip(text)).map((end) => (end === "" ? "" : relativeDate(end)));
  return isBlank(text) || ends.includes(undefined) ? undefined : ends.join("..");
});
