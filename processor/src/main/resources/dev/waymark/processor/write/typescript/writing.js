// Writes values as the pairs of a query.
//
// A field is { name, key, shape, codec }, perhaps with aliases, defaultText, alwaysWritten,
// commaSeparated, commaFree, bareText, min and max. A nested state has fields in place of shape and
// codec, and a list of states has the fields of a row in place of codec.

import { textOf } from "./codecs.js";
import { encodeQuery, refusal } from "./text.js";

export function allowsSize({ min = 0, max = Infinity }, size) {
  return size >= min && size <= max;
}

export function unitOf({ row }) {
  return row ? "rows" : "values";
}

export function expectedSize({ min = 0, max, row }) {
  return `${max === undefined ? `at least ${min}` : `${min} to ${max}`} ${unitOf({ row })}`;
}

function entriesOf(name, value) {
  if (Object.prototype.toString.call(value) !== "[object Object]") {
    throw refusal(name || "the state", "expected a plain object");
  }
  return new Map(Object.entries(value));
}

export function statePairs(fields, state = {}, prefix = "") {
  const values = entriesOf(prefix, state);
  for (const name of values.keys()) {
    if (!fields.some((field) => field.name === name)) {
      throw refusal(name, `the state has only ${fields.map((field) => field.name).join(", ")}`);
    }
  }
  return fields.flatMap((field) => fieldPairs(field, values.get(field.name), prefix));
}

/** Returns the encoded pairs of one field. An undefined value is its default. */
export function fieldPairs(field, value, prefix = "") {
  const name = prefix + field.key;
  if (field.fields) return statePairs(field.fields, value, name);

  const text = (element) => textOf(name, element, field.codec);
  const escaped = (plain) => {
    if (field.codec.isAbsent(plain)) throw refusal(name, "blank text would be read back as absent");
    return encodeQuery(name, plain);
  };
  const pair = (plain, entry = "") => `${encodeQuery(name, name + entry)}=${escaped(plain)}`;
  const counted = (all) => {
    if (allowsSize(field, all.length)) return all;
    throw refusal(name, `expected ${expectedSize(field)}, got ${all.length}`);
  };

  switch (field.shape) {
    case "required":
      return [pair(text(value))];
    case "optional":
      return value == null ? [] : [pair(text(value))];
    case "defaulted": {
      const given = value === undefined ? field.defaultText : text(value);
      return given === field.defaultText && !field.alwaysWritten ? [] : [pair(given)];
    }
    case "map": {
      const entries = entriesOf(name, value === undefined ? {} : value);
      return counted([...entries.keys()].sort()).map((key) => pair(text(entries.get(key)), key));
    }
    case "rows":
      if (value !== undefined && !Array.isArray(value)) throw refusal(name, "expected an array");
      return counted(Array.from(value ?? [])).flatMap((row, number) => {
        const key = `${name}[${number}]`;
        const pairs = statePairs(field.row, row ?? null, key + ".");
        // A row of defaults has no pair of its own, and would be lost.
        return pairs.length > 0 ? pairs : [encodeQuery(name, key) + "="];
      });
    default: {
      if (value !== undefined && !Array.isArray(value)) throw refusal(name, "expected an array");
      const given = Array.from(value ?? [], text);
      // Equal sets give equal links, whatever their order.
      const texts = counted(field.shape === "set" ? [...new Set(given)].sort() : given);
      return field.commaSeparated && texts.length > 0
        ? [[pair(texts[0]), ...texts.slice(1).map(escaped)].join(",")]
        : texts.map((plain) => pair(plain));
    }
  }
}
