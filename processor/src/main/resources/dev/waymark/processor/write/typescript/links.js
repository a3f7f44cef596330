// Builds links.

import { textOf } from "./codecs.js";
import { encodePath, refusal } from "./text.js";
import { fieldPairs } from "./writing.js";

function pathText(variable, value) {
  const { name, codec, regex, constraint } = variable;
  if (variable.rest) {
    if (!Array.isArray(value) || value.length === 0) {
      throw refusal(name, "it needs an array of at least one segment");
    }
    return Array.from(value, (segment) => pathText({ name, codec }, segment)).join("/");
  }
  const text = textOf(name, value, codec);
  if (constraint && !constraint.test(text)) {
    throw refusal(name, `${JSON.stringify(text)} does not match ${regex}`);
  }
  if (["", ".", ".."].includes(text) || text.includes("\0")) {
    throw refusal(name, `a path value cannot be ${JSON.stringify(text)}`);
  }
  return encodePath(name, text);
}

/**
 * Returns a link builder. The path is a list of encoded literals and of variables. A variable, like
 * a field of the query, has the position of its argument.
 */
export function route(path, query = []) {
  const parts = path.map((part) =>
    part.pattern ? { ...part, constraint: new RegExp(part.pattern, "u") } : part,
  );
  return (...values) => {
    const texts = parts.map((part) =>
      typeof part === "string" ? part : pathText(part, values[part.argument]),
    );
    const pairs = query.flatMap((field) => fieldPairs(field, values[field.argument]));
    return texts.join("") + (pairs.length > 0 ? "?" + pairs.join("&") : "");
  };
}
