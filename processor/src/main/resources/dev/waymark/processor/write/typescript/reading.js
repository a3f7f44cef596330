// Reads a query into a state, and collects every problem on the way.

import { decodeQuery, strip } from "./text.js";
import { allowsSize, expectedSize } from "./writing.js";

/** Stands in for a bad value, so that its key is not reported as missing too. */
const BAD = Symbol("bad");

function foldCase(key) {
  return key.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** Spreads nested states out into leaves, and finds the leaf of a key in any of its spellings. */
export function keysOf(fields) {
  const names = new Map();
  const prefixes = [];
  const spread = (level, outer) =>
    level.map((field) => {
      const own = [field.key, ...(field.aliases ?? [])];
      const spellings = outer.flatMap((prefix) => own.map((key) => prefix + key));
      if (field.fields) return { name: field.name, children: spread(field.fields, spellings) };
      const leaf = { ...field, key: spellings[0] };
      for (const spelling of spellings.map(foldCase)) {
        if (field.shape === "map") prefixes.push({ prefix: spelling, leaf });
        else names.set(spelling, leaf);
      }
      return leaf;
    });

  /** Returns the leaf of an encoded pair, with the rest of the key if the leaf is a map. */
  const find = (pair) => {
    const key = decodeQuery(pair.split("=", 1)[0]);
    if (key === undefined) return {};
    const folded = foldCase(key);
    if (names.has(folded)) return { leaf: names.get(folded), entry: "" };
    const map = prefixes.find(({ prefix }) => folded.startsWith(prefix));
    return map
      ? { leaf: map.leaf, entry: key.slice(map.prefix.length) }
      : { leaf: names.get(strip(folded).replace(/\[\d*\]$/, "")), entry: "" };
  };
  return { tree: spread(fields, [""]), find };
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
    const equals = pair.indexOf("=");
    const value = equals < 0 ? (leaf.bareText ?? "") : pair.slice(equals + 1);
    for (const encoded of leaf.commaSeparated ? value.split(",") : [value]) {
      const text = decodeQuery(encoded);
      if (text === undefined) this.reject(leaf, entry, encoded, "text that is escaped as UTF-8");
      else if (!leaf.codec.isAbsent(text)) this.accept(leaf, entry, text);
    }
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
    const all = [...this.slot(leaf)];
    const good = all.filter(([, value]) => value !== BAD);
    if (all.length === 0 && (leaf.shape === "required" || leaf.min > 0)) {
      this.report(leaf.key, null, leaf.min > 0 ? expectedSize(leaf) : leaf.codec.expected);
    }
    if (!["list", "set", "map"].includes(leaf.shape)) {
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
      else this.report(leaf.key, `${kept.length} values`, expectedSize(leaf));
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
