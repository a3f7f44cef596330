// A codec has read(text), which gives a value, and write(value), which gives the one text that
// Java writes for it. Each gives undefined for what it refuses.

import { isBlank, refusal, strip } from "./text.js";

/** Adds what a refusal says, and the rule that blank text is no value, unless it has its own. */
export function expecting(expected, codec) {
  return { isAbsent: isBlank, ...codec, expected };
}

export function textOf(name, value, codec) {
  const text = codec.write(value);
  if (text === undefined) {
    const got =
      typeof value === "string" ? JSON.stringify(value) : `${typeof value} ${String(value)}`;
    throw refusal(name, `expected ${codec.expected}, got ${value == null ? value : got}`);
  }
  return text;
}

/** A codec whose values are strings, given what turns any spelling into the written one. */
export function spelled(read) {
  return { read, write: (value) => (typeof value === "string" ? read(value) : undefined) };
}

/** Narrows a codec to the values that pass a test. */
export function narrowed(codec, test) {
  const read = (text) => {
    const value = codec.read(text);
    return value !== undefined && test(value) ? value : undefined;
  };
  const write = (value) => {
    const text = codec.write(value);
    return text !== undefined && read(text) !== undefined ? text : undefined;
  };
  return { ...codec, read, write };
}

/** Text that only the server can judge. */
export const OPAQUE = spelled((text) => text);

/** An upload has no text, so no URL can hold it. */
export const FILE = { read: () => undefined, write: () => undefined, isFile: true };

export const STRIPPED = spelled(strip);

export const STRING = { ...OPAQUE, isAbsent: () => false };

export function sized(min, max) {
  return narrowed(STRING, (text) => [...text].length >= min && [...text].length <= max);
}

export const CHAR = {
  ...narrowed(OPAQUE, (text) => text.length === 1),
  isAbsent: (text) => text === "",
};

export const BOOLEAN = {
  read(text) {
    const word = strip(text).toLowerCase();
    if (["true", "on", "yes", "1"].includes(word)) return true;
    return ["false", "off", "no", "0"].includes(word) ? false : undefined;
  },
  write: (value) => (typeof value === "boolean" ? String(value) : undefined),
};

export const UUID = spelled((text) =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.exec(strip(text))?.[0].toLowerCase(),
);

/** Which codes there are, the server knows. */
export const CURRENCY = spelled((text) => /^[a-z]{3}$/i.exec(strip(text))?.[0].toUpperCase());

/** Mends the case and the separators of a language tag. Its finer grammar is the server's. */
export const LOCALE = spelled((text) => {
  const tag = strip(text).replaceAll("_", "-");
  if (!/^([a-z]{2,8}|[ix](?=-))(-[a-z\d]{1,8})*$/i.test(tag)) return undefined;
  const start = /^(\w{2,8})(-[a-z]{4}\b)?(-[a-z]{2}\b)?/;
  return tag
    .toLowerCase()
    .replace(
      start,
      (_, language, script = "", region = "") =>
        language + script.slice(0, 2).toUpperCase() + script.slice(2) + region.toUpperCase(),
    );
});

/** Takes for each constant of an enum the name that is written, and then any that are only read. */
export function oneOf(...constants) {
  const fold = (name) => name.toLowerCase().replaceAll("_", "-");
  const names = new Map(constants.flatMap((all) => all.map((name) => [fold(name), all[0]])));
  return spelled((text) => names.get(fold(text)) ?? names.get(fold(strip(text))));
}

/** A whole number as a bigint. A number is taken too, unless it may have lost digits. */
export const BIG_INTEGER = {
  read(text) {
    const digits = strip(text);
    return /^[+-]?\d+$/.test(digits) ? BigInt(digits) : undefined;
  },
  write: (value) =>
    typeof value === "bigint" || Number.isSafeInteger(value) ? String(value) : undefined,
};

export function long(min, max) {
  return narrowed(BIG_INTEGER, (value) => value >= min && value <= max);
}

export function int(min, max) {
  const codec = long(min, max);
  const read = (text) => {
    const value = codec.read(text);
    return value === undefined ? undefined : Number(value);
  };
  return { ...codec, read };
}
