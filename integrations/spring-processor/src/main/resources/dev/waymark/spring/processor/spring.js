
// Builds links as Spring reads them, with the bytes and the refusals of the Java builders.

function springEnum(...names) {
  const codec = spelled((text) => (names.includes(text) ? text : undefined));
  return expecting(`one of ${names.join(", ")}`, codec);
}

function springRequired(name, value) {
  if (value == null) throw refusal(name, "it is required");
  return value;
}

function springText({ key, codec, misread = [] }, value) {
  const text = textOf(key, value, codec);
  if (misread.includes(text)) throw refusal(key, `the handler would not get "${text}" as it is`);
  return text;
}

function springTexts({ key, codec }, values) {
  if (!Array.isArray(values)) throw refusal(key, "expected an array");
  return Array.from(values, (value) => textOf(key, value, codec));
}

function survivesSplitting(text) {
  return !/^$|,|^[\0- ]|[\0- ]$/.test(text);
}

function wouldSplit(key, text) {
  return refusal(key, `Spring would split, trim or drop the element "${text}"`);
}

function springPair(key, text) {
  return `${encodeQuery(key, key)}=${encodeQuery(key, text)}`;
}

function springEntries(name, object) {
  return [...entriesOf(name, object)].sort(([a], [b]) => (a < b ? -1 : 1));
}

function springOrders({ sort, sortsByDefault }, orders) {
  if (!Array.isArray(orders)) throw refusal(sort, "expected an array of orders");
  if (orders.length === 0 && sortsByDefault) {
    throw refusal(sort, "Spring would take the handler's default order; name an order");
  }
  return orders.map(({ property, direction = "asc", ignoreCase }) => {
    if (typeof property !== "string" || /[,%]/.test(property) || isBlank(property.replaceAll(".", ""))) {
      throw refusal(sort, `Spring would misread the property "${property}"`);
    }
    if (direction !== "asc" && direction !== "desc") throw refusal(sort, "expected asc or desc");
    return springPair(sort, `${property},${direction}${ignoreCase ? ",ignorecase" : ""}`);
  });
}

function springNumber(key, value, min, max) {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw refusal(key, `expected a whole number from ${min} to ${max}`);
}

/** What each kind of parameter adds to the query, given a value that is not null. */
const SPRING_PAIRS = {
  path: () => [],
  one: (input, value) => [springPair(input.key, springText(input, value))],
  list(input, values) {
    const { key, reader } = input;
    const texts = springTexts(input, values);
    if (texts.length === 0) {
      if (reader !== "DEFAULTED") return [springPair(key, "")];
      throw refusal(key, "Spring would take the default in place of an empty list");
    }
    if (texts.length > 1 || survivesSplitting(texts[0])) {
      return texts.map((text) => springPair(key, text));
    }
    const indexed = springPair(`${key}[0]`, texts[0]);
    if (reader === "SETTER") return [springPair(key, ""), indexed];
    if (reader === "CONSTRUCTOR") return [indexed];
    throw wouldSplit(key, texts[0]);
  },
  entries: ({ taken, multiple }, object) =>
    springEntries("a map", object).flatMap(([key, value]) => {
      if (key === "" || taken.includes(key)) {
        throw refusal(`the key "${key}"`, "it is empty, or another parameter reads it");
      }
      const texts = springTexts({ key, codec: expecting("text", STRING) }, multiple ? value : [value]);
      if (texts.length === 0) throw refusal(key, "it has no value");
      return texts.map((text) => springPair(key, text));
    }),
  indexed: ({ key, codec }, object) =>
    springEntries(key, object).map(([entry, value]) => {
      if (/^$|[[\]'"]/.test(entry)) throw refusal(key, `Spring would misread the key "${entry}"`);
      return springPair(`${key}[${entry}]`, textOf(key, value, codec));
    }),
  bean({ name, properties }, object) {
    const values = entriesOf(name, object);
    for (const given of values.keys()) {
      if (!properties.some((property) => property.name === given)) {
        throw refusal(given, `${name} has only ${properties.map((one) => one.name).join(", ")}`);
      }
    }
    return properties.flatMap((property) => springPairs(property, values.get(property.name)));
  },
  pageable(keys, { page, size, sort = [] }) {
    const number = springNumber(keys.page, page, 0, 2 ** 31 - 1 - keys.firstPage);
    return [
      springPair(keys.page, String(number + keys.firstPage)),
      springPair(keys.size, String(springNumber(keys.size, size, 1, keys.maxSize))),
      ...springOrders(keys, sort),
    ];
  },
  sort: springOrders,
  state: ({ field }, value) => fieldPairs(field, value),
};

function springPairs(input, value) {
  if (input.required) springRequired(input.name, value);
  return value == null ? [] : SPRING_PAIRS[input.kind](input, value);
}

function springVariable(input, value) {
  if (!input.joined) return springText(input, value);
  const texts = springTexts(input, value);
  const lost = texts.find((text) => !survivesSplitting(text));
  if (lost !== undefined) throw wouldSplit(input.key, lost);
  return texts.join(",");
}

function springSegment(name, text, refused) {
  if (["", ".", ".."].includes(text) || [...refused, "\0"].some((c) => text.includes(c))) {
    throw refusal(name, `a path value cannot be ${JSON.stringify(text)}`);
  }
  return encodePath(name, text);
}

/** Returns what Spring reads from a decoded segment, or undefined. */
function springRead(parts, text) {
  const source = parts.map((part) =>
    part.name ? `(${part.pattern ?? "[^]*"})` : part.text.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&"),
  );
  if ((text === "") !== (parts.length === 0)) return undefined;
  return new RegExp(`^${source.join("")}$`, "u").exec(text)?.slice(1);
}

function springMatches({ segments, rest }, decoded) {
  return (
    (rest ? decoded.length >= segments.length : decoded.length === segments.length) &&
    segments.every((parts, i) => springRead(parts, decoded[i]))
  );
}

/** Whether a query meets one of the params of a mapping: a, !a, a=b or a!=b. */
function springHolds(condition, query) {
  const pairs = new URLSearchParams(query);
  const [, key, not, value] = /^([^=]*?)(!?)=([^]*)$/.exec(condition) ?? [];
  return key === undefined
    ? condition.startsWith("!") !== pairs.has(condition.replace(/^!/, ""))
    : (not === "!") !== (pairs.get(key) === value);
}

function springPath({ segments, rest, rivals }, given, refused) {
  const decoded = [];
  let path = "";
  for (const parts of segments) {
    const names = parts.flatMap((part) => part.name ?? []);
    const text = parts.map((part) => part.text ?? given.get(part.name)).join("");
    const write = (part) => part.escaped ?? springSegment(part.name, given.get(part.name), refused);
    path += "/" + parts.map(write).join("");
    if (!springRead(parts, text)?.every((value, i) => value === given.get(names[i]))) {
      throw refusal(names.join(" and "), `Spring would not read that from "${text}"`);
    }
    decoded.push(text);
  }
  if (rest) {
    const value = given.get(rest) || (path === "" && rest === "**" ? "/" : "");
    if (!value.startsWith("/") && (value !== "" || path === "")) {
      throw refusal(rest, "Spring reads it with a slash at its start");
    }
    const texts = value.split("/").slice(1);
    texts.forEach((text, i) => {
      path += "/" + (text === "" && i === texts.length - 1 ? "" : springSegment(rest, text, refused));
    });
    decoded.push(...texts);
  }
  if (rivals.some((rival) => springMatches(rival, decoded))) {
    throw refusal("the path", `${path} belongs to another handler`);
  }
  return path;
}

function firstSpringPath(paths, given, refused) {
  let first;
  for (const path of paths) {
    const names = [...path.segments.flat().flatMap((part) => part.name ?? []), path.rest ?? "**"];
    const fits =
      [...given.keys()].every((name) => (name === "**" ? path.rest === name : names.includes(name))) &&
      names.every((name) => given.has(name) || name === "**");
    try {
      if (fits) return springPath(path, given, refused);
    } catch (error) {
      first ??= error;
    }
  }
  throw first ?? refusal("the path", `none has just the variables ${[...given.keys()].join(", ")}`);
}

function springLink({ refused, paths, siblings = [], fixed, inputs, form }) {
  return (...values) => {
    const given = new Map();
    // The action of a form has no query: its fields carry the parameters.
    const isAction = form && values.length === inputs.filter(({ kind }) => kind === "path").length;
    const pairs = inputs.flatMap((input, i) => {
      if (input.kind !== "path") return isAction ? [] : springPairs(input, values[i]);
      if (values[i] != null) given.set(input.key, springVariable(input, values[i]));
      return springPairs(input, values[i]);
    });
    const query = [...fixed.map(([key, text]) => springPair(key, text)), ...pairs].join("&");
    const path = firstSpringPath(paths, given, refused);
    const link = path + (query && "?" + query);
    const takes = ([pattern, params]) =>
      springMatches(pattern, path.split("/").slice(1).map(decodeURIComponent)) &&
      params.every((condition) => springHolds(condition, query));
    if (siblings.some(takes)) throw refusal("the link", `${link} belongs to another handler`);
    return link;
  };
}

/** Takes for each parameter its method's name, or null if it is required. */
function springBuilder(link, methods) {
  const builder = (values) => {
    const setters = methods.flatMap((name, i) =>
      name ? [[name, (value) => builder(values.map((old, at) => (at === i ? value : old)))]] : [],
    );
    return Object.freeze({ ...Object.fromEntries(setters), build: () => link(...values) });
  };
  return (...required) => builder(methods.map((name) => (name ? undefined : required.shift())));
}
