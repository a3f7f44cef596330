// Reads a query into a state, and collects every problem on the way.

import { decodeQuery, strip } from "./text.js";
import { allowsSize, expectedSize, unitOf } from "./writing.js";

/** Stands in for a bad value, so that its key is not reported as missing too. */
const BAD = Symbol("bad");

function foldCase(key) {
  return key.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** Puts a dot in place of the first pair of brackets; undefined if none holds a name. */
function withDot(key) {
  const open = key.indexOf("[");
  const close = key.indexOf("]", open);
  if (open < 0 || close <= open + 1) return undefined;
  return `${key.slice(0, open)}.${key.slice(open + 1, close)}${key.slice(close + 1)}`;
}

function keyOf(pair) {
  return decodeQuery(pair.split("=", 1)[0]);
}

/** Spreads nested states out into leaves, and finds the leaf of a key in any of its spellings. */
export function keysOf(fields) {
  const names = new Map();
  const prefixes = [];
  let depth = 0;
  const spread = (level, outer) =>
    level.map((field) => {
      const own = [field.key, ...(field.aliases ?? [])];
      const spellings = outer.flatMap((prefix) => own.map((key) => prefix + key));
      if (field.fields) return { name: field.name, children: spread(field.fields, spellings) };
      const leaf = { ...field, key: spellings[0], columns: field.row && keysOf(field.row) };
      for (const spelling of spellings.map(foldCase)) {
        if (field.shape === "map") prefixes.push({ prefix: spelling, leaf });
        else if (field.row) prefixes.push({ prefix: spelling + "[", leaf });
        else names.set(spelling, leaf);
        depth = Math.max(depth, spelling.split(".").length - 1);
      }
      return leaf;
    });

  const findDotted = (key) => {
    const folded = foldCase(key);
    if (names.has(folded)) return { leaf: names.get(folded), entry: "" };
    const start = prefixes.find(({ prefix }) => folded.startsWith(prefix));
    return start
      ? { leaf: start.leaf, entry: key.slice(start.prefix.length) }
      : { leaf: names.get(strip(folded).replace(/\[\d*\]$/, "")), entry: "" };
  };

  /** Returns the leaf of a key, with the rest of the key for a map or for rows. a[b] is a.b. */
  const findKey = (key, brackets = depth) => {
    if (key === undefined) return {};
    const found = findDotted(key);
    return found.leaf || brackets === 0 ? found : findKey(withDot(key), brackets - 1);
  };
  return { tree: spread(fields, [""]), findKey, find: (pair) => findKey(keyOf(pair)) };
}

class Reading {
  problems = [];

  /** For each leaf, its values by their key within a map, or else by their position. */
  slots = new Map();

  constructor(lenient) {
    this.lenient = lenient;
  }

  slot(leaf) {
    if (!this.slots.has(leaf)) this.slots.set(leaf, new Map());
    return this.slots.get(leaf);
  }

  pair(pair, { leaf, entry }) {
    if (!leaf) return;
    if (leaf.row) return this.rowPair(pair, leaf, entry);
    const equals = pair.indexOf("=");
    const value = equals < 0 ? (leaf.bareText ?? "") : pair.slice(equals + 1);
    for (const encoded of leaf.commaSeparated ? value.split(",") : [value]) {
      const text = decodeQuery(encoded);
      if (text === undefined) {
        this.reject(leaf, entry, encoded, "text that is escaped as UTF-8");
        continue;
      }
      // The comma of a duration such as PT0,5S is a decimal point.
      const whole = !leaf.commaFree || (leaf.codec.readsComma && leaf.codec.read(text));
      for (const part of whole ? [text] : text.split(",")) {
        if (!leaf.codec.isAbsent(part)) this.accept(leaf, entry, part);
      }
    }
  }

  /** A key that ends with the number stands for a row whose values are all defaults. */
  rowPair(pair, leaf, entry) {
    const rows = this.slot(leaf);
    const [, digits, rest] = /^(\d{1,18})\](.*)$/s.exec(entry) ?? [];
    if (digits === undefined) {
      rows.set(-1n, BAD);
      if (!this.lenient) this.report(leaf.key, "[" + entry, "the number of a row, as in [0]");
      return;
    }
    const key = rest.startsWith("[") ? withDot(rest) : rest;
    const found = key?.startsWith(".") ? leaf.columns.findKey(key.slice(1)) : {};
    if (!found.leaf && key !== "") return;
    const number = BigInt(digits);
    if (!rows.has(number)) rows.set(number, new Reading(this.lenient));
    rows.get(number).pair(pair, found);
  }

  /** Finishes each row, and takes over its problems under the number that it was sent with. */
  rows(leaf) {
    const numbered = [...this.slot(leaf)].sort(([a], [b]) => (a < b ? -1 : 1));
    return numbered.map(([number, row]) => {
      if (row === BAD) return [number, BAD];
      const state = row.state(leaf.columns.tree);
      for (const { key, value, expected } of this.lenient ? [] : row.problems) {
        this.report(`${leaf.key}[${number}].${key}`, value, expected);
      }
      return [number, row.problems.length > 0 ? BAD : state];
    });
  }

  place(leaf, entry) {
    return leaf.shape === "list" || leaf.shape === "set" ? this.slot(leaf).size : entry;
  }

  accept(leaf, entry, text) {
    const value = leaf.codec.read(text);
    const earlier = this.slot(leaf).get(this.place(leaf, entry));
    if (value === undefined) {
      this.reject(leaf, entry, text, leaf.codec.expected);
    } else if (earlier === undefined) {
      this.slot(leaf).set(this.place(leaf, entry), value);
    } else if (earlier !== BAD && !Object.is(earlier, value)) {
      this.reject(leaf, entry, text, "one value, not several that differ");
    }
  }

  reject(leaf, entry, value, expected) {
    this.slot(leaf).set(this.place(leaf, entry), BAD);
    if (!this.lenient || leaf.shape === "required") this.report(leaf.key + entry, value, expected);
  }

  report(key, value, expected) {
    this.problems.push({ key, value, expected });
  }

  state(nodes) {
    const entry = (node) => [
      node.name,
      node.children ? this.state(node.children) : this.value(node),
    ];
    return Object.freeze(Object.fromEntries(nodes.map(entry)));
  }

  value(leaf) {
    const all = leaf.row ? this.rows(leaf) : [...this.slot(leaf)];
    const good = all.filter(([, value]) => value !== BAD);
    if (all.length === 0 && (leaf.shape === "required" || leaf.min > 0)) {
      this.report(leaf.key, null, leaf.min > 0 ? expectedSize(leaf) : leaf.codec.expected);
    }
    if (!["list", "set", "map", "rows"].includes(leaf.shape)) {
      if (good.length > 0) return good[0][1];
      return leaf.shape === "defaulted" ? leaf.codec.read(leaf.defaultText) : null;
    }
    let kept = good;
    if (leaf.shape === "set") {
      kept = [...new Map(good.map(([, value]) => [leaf.codec.write(value), value]))];
    }
    const reported = all.length === 0 || (good.length < all.length && !this.lenient);
    if (!reported && !allowsSize(leaf, kept.length)) {
      if (this.lenient && !leaf.min) kept = [];
      else this.report(leaf.key, `${kept.length} ${unitOf(leaf)}`, expectedSize(leaf));
    }
    return Object.freeze(
      leaf.shape === "map" ? Object.fromEntries(kept) : kept.map(([, value]) => value),
    );
  }
}

export function readState(keys, query, lenient) {
  const reading = new Reading(lenient);
  for (const pair of String(query).replace(/^\?/, "").split("&")) {
    if (pair !== "") reading.pair(pair, keys.find(pair));
  }
  const state = reading.state(keys.tree);
  const { problems } = reading;
  if (problems.length === 0) return state;
  const lines = problems.map(({ key, value, expected }) => {
    const found = value === null ? "but it is missing" : `got ${JSON.stringify(value)}`;
    return `${key}: expected ${expected}, ${found}`;
  });
  throw Object.assign(new Error(lines.join("; ")), { name: "BindingError", problems });
}
