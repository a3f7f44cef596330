// Reads and writes JSON by its declared shape, and keeps every digit of a number.
//
// A shape has read(value, source, path), which takes what JSON.parse gave and the same tree with
// each number as its text, and write(value, path), which gives JSON. Each throws a Misfit.

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const JSON_INTEGER = /^-?\d+$/;
// One match for a whole string would overflow the stack on millions of escapes.
const JSON_TOKEN = /\\.|"|(-?\d[\d.e+-]*)/gi;

/** A value that does not have the declared shape. Its message repeats no text of the value. */
export class Misfit extends TypeError {
  constructor(path, expected, value) {
    const got =
      value == null || typeof value === "number"
        ? String(value)
        : Array.isArray(value)
          ? "an array"
          : `${typeof value === "object" ? "an" : "a"} ${typeof value}`;
    super(`${path || "the body"}: expected ${expected}, got ${got}`);
  }
}

export function readJson(shape, text) {
  const value = JSON.parse(text);
  // JSON.parse rounds, and not every engine lets a reviver see the digits.
  let inString = false;
  const quoted = text.replace(JSON_TOKEN, (token, number) => {
    if (token === '"') inString = !inString;
    return number && !inString ? `"${number}"` : token;
  });
  return shape.read(value, JSON.parse(quoted), "");
}

function isRecord(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function ownValue(object, name) {
  return Object.prototype.hasOwnProperty.call(object, name) ? object[name] : undefined;
}

function below(path, name) {
  return path ? `${path}.${name}` : name;
}

/** A shape with no parts, given functions that return undefined for what they refuse. */
function jsonLeaf(expected, read, write) {
  const checked = (result, value, path) => {
    if (result === undefined) throw new Misfit(path, expected, value);
    return result;
  };
  return {
    read: (value, source, path) => checked(read(value, source), value, path),
    write: (value, path) => checked(write(value), value, path),
  };
}

function jsonPlain(expected, test) {
  return jsonLeaf(
    expected,
    (value) => (test(value) ? value : undefined),
    (value) => (test(value) ? JSON.stringify(value) : undefined),
  );
}

function jsonArray(item) {
  const items = (value, path) => {
    if (!Array.isArray(value)) throw new Misfit(path, "an array", value);
    return value;
  };
  return {
    read: (value, source, path) =>
      items(value, path).map((each, i) => item.read(each, source[i], `${path}[${i}]`)),
    write: (value, path) =>
      `[${Array.from(items(value, path), (each, i) => item.write(each, `${path}[${i}]`))}]`,
  };
}

/**
 * A property is { name, shape }, perhaps with optional, and with only: "read" or "write". Any other
 * key has the shape of the rest. A key whose value is undefined is absent.
 */
function jsonObject(own, unwrapped = [], rest = json.any) {
  let known;
  const properties = () =>
    (known ??= new Map([
      ...unwrapped.flatMap((part) => [...(part.properties?.() ?? [])]),
      ...own.map((property) => [property.name, property]),
    ]));
  const members = (way, value, path, convert) => {
    if (!isRecord(value)) throw new Misfit(path, "an object", value);
    for (const { name, optional, only = way } of properties().values()) {
      if (!optional && only === way && ownValue(value, name) === undefined) {
        throw new Misfit(below(path, name), "a value", undefined);
      }
    }
    return Object.keys(value)
      .filter((name) => value[name] !== undefined)
      .map((name) => convert(name, properties().get(name)?.shape ?? rest, below(path, name)));
  };
  return {
    properties,
    read: (value, source, path) =>
      Object.fromEntries(
        members("read", value, path, (name, shape, place) => [
          name,
          shape.read(value[name], source[name], place),
        ]),
      ),
    write(value, path) {
      const pair = (name, shape, place) =>
        `${JSON.stringify(name)}:${shape.write(value[name], place)}`;
      return `{${members("write", value, path, pair)}}`;
    },
  };
}

/** Takes the option that the tag names, or else the fitting one that knows the most keys. */
function jsonUnion(tag, options) {
  const shapes = new Map(options);
  const convert = (value, path, use) => {
    const named = tag && isRecord(value) && shapes.get(value[tag]);
    if (named) return use(named);
    const keys = isRecord(value) ? Object.keys(value) : [];
    const known = (shape) => keys.filter((key) => shape.properties?.()?.has(key)).length;
    let nearest;
    for (const shape of [...shapes.values()].sort((a, b) => known(b) - known(a))) {
      try {
        return use(shape);
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
        nearest ??= error;
      }
    }
    throw nearest;
  };
  return {
    read: (value, source, path) => convert(value, path, (shape) => shape.read(value, source, path)),
    write: (value, path) => convert(value, path, (shape) => shape.write(value, path)),
  };
}

export const json = {
  string: jsonPlain("a string", (value) => typeof value === "string"),
  boolean: jsonPlain("true or false", (value) => typeof value === "boolean"),
  int: jsonPlain("a whole number", Number.isSafeInteger),

  /** Jackson writes what JSON has no number for as a string. */
  double: jsonLeaf(
    "a finite number",
    (value) =>
      typeof value === "number" || ["NaN", "Infinity", "-Infinity"].includes(value)
        ? Number(value)
        : undefined,
    (value) => (Object.is(value, -0) ? "-0.0" : Number.isFinite(value) ? `${value}` : undefined),
  ),

  long: jsonLeaf(
    "a bigint, or a number that is a safe integer",
    (value, source) =>
      typeof value === "number" && JSON_INTEGER.test(source)
        ? BigInt(source)
        : Number.isSafeInteger(value)
          ? BigInt(value)
          : undefined,
    (value) => (typeof value === "bigint" || Number.isSafeInteger(value) ? `${value}` : undefined),
  ),

  /** The value is the text of the number, which keeps every digit and the scale. */
  decimal: jsonLeaf(
    "a decimal number",
    (value, source) => (typeof value === "number" ? source : undefined),
    (value) => (typeof value === "string" && JSON_NUMBER.test(value) ? value : undefined),
  ),

  /** What has no declared shape. A whole number that a double would round is read as a bigint. */
  any: {
    read(value, source, path) {
      if (typeof value === "number") {
        return Number.isSafeInteger(value) || !JSON_INTEGER.test(source) ? value : BigInt(source);
      }
      if (value === null || typeof value !== "object") return value;
      return (Array.isArray(value) ? jsonArray(json.any) : jsonObject([])).read(value, source, path);
    },
    write(given, path) {
      if (typeof given === "bigint") return `${given}`;
      const value = typeof given?.toJSON === "function" ? given.toJSON() : given;
      if (typeof value === "number") return json.double.write(value, path);
      if (value === null || ["string", "boolean"].includes(typeof value)) {
        return JSON.stringify(value);
      }
      if (Array.isArray(value)) return jsonArray(json.any).write(value, path);
      if (isRecord(value)) return jsonObject([]).write(value, path);
      throw new Misfit(path, "a value that JSON can hold", value);
    },
  },

  choice: (values) =>
    jsonPlain(`one of ${values.map((value) => JSON.stringify(value)).join(", ")}`, (value) =>
      values.includes(value),
    ),

  orNull: (shape) => ({
    read: (value, source, path) => (value === null ? null : shape.read(value, source, path)),
    write: (value, path) => (value === null ? "null" : shape.write(value, path)),
  }),

  array: jsonArray,
  object: jsonObject,
  dictionary: (shape) => jsonObject([], [], shape),
  union: jsonUnion,

  /** Makes a shape when it is first used, so that classes can refer to each other. */
  lazy(make) {
    let made;
    const shape = () => (made ??= make());
    return {
      properties: () => shape().properties?.(),
      read: (value, source, path) => shape().read(value, source, path),
      write: (value, path) => shape().write(value, path),
    };
  },
};
