// Writes the headers and the body of a request. A body gives { content }, and the type of the
// content unless fetch has to choose it.

import { Misfit } from "./json.js";
import { decodeQuery, refusal } from "./text.js";
import { fieldPairs, statePairs } from "./writing.js";

const URLENCODED = "application/x-www-form-urlencoded";
const BYTES = "application/octet-stream";

function decodedPairs(pairs) {
  return pairs.map((pair) => {
    const end = pair.indexOf("=");
    return [decodeQuery(pair.slice(0, end)), decodeQuery(pair.slice(end + 1))];
  });
}

/** Caches and conditional requests know only HTTP dates, so one is sent if it says the same. */
function httpDateOf(text) {
  return /^\d{4}-[\d-]+T[\d:]+Z$/.test(text) ? new Date(text).toUTCString() : text;
}

/** Returns the line of a header, or undefined for none. The rules of a query hold here too. */
export function headerLine(field, value) {
  const list = field.shape === "list" || field.shape === "set";
  const pairs = fieldPairs({ ...field, alwaysWritten: true, commaSeparated: false }, value);
  const texts = decodedPairs(pairs).map(([, text]) => (field.httpDate ? httpDateOf(text) : text));
  for (const text of texts) {
    if (!/^([!-~]([ -~]*[!-~])?)?$/.test(text)) {
      throw refusal(field.key, "a header holds printable ASCII with no space at either end");
    }
    if (list && !field.httpDate && !/^([^",]|"([^"\\]|\\.)*")+$/.test(text)) {
      throw refusal(field.key, "an element is empty, or has a comma or an open quote");
    }
  }
  return texts.length > 0 ? texts.join(", ") : undefined;
}

/** A Form and a multipart body split a comma-separated list at every comma, escaped or not. */
function withoutCommas({ key, codec }) {
  const write = (value) => {
    const text = codec.write(value);
    if (text?.includes(",")) throw refusal(key, "in a form, a comma would split the element");
    return text;
  };
  return { ...codec, write };
}

/** Returns the fields with their defaults written, since an absent box is an unticked one. */
function ofForm(fields, splits, writeFile) {
  const codecOf = (field) => {
    if (field.codec?.isFile) return { ...field.codec, write: writeFile };
    return splits && field.commaSeparated ? withoutCommas(field) : field.codec;
  };
  return fields.map((field) => ({
    ...field,
    alwaysWritten: true,
    fields: field.fields && ofForm(field.fields, splits, writeFile),
    row: field.row && ofForm(field.row, splits, writeFile),
    codec: codecOf(field),
  }));
}

export const bodies = {
  json: (shape) => (value) => {
    try {
      return { type: "application/json", content: shape.write(value, "") };
    } catch (error) {
      throw error instanceof Misfit ? new TypeError(`cannot write ${error.message}`) : error;
    }
  },

  text(value) {
    if (typeof value !== "string") throw refusal("the body", "expected a string");
    if (/\p{Surrogate}/u.test(value)) throw refusal("the body", "it has a lone surrogate");
    return { type: "text/plain; charset=utf-8", content: value };
  },

  bytes(value) {
    if (!(value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value))) {
      throw refusal("the body", "expected a Blob, an ArrayBuffer or a view of one");
    }
    return { type: BYTES, content: value };
  },

  form: (fields, splits) => (value) => {
    if (!(value instanceof FormData)) {
      return { type: URLENCODED, content: statePairs(ofForm(fields, splits), value).join("&") };
    }
    for (const [name, part] of value) {
      if (typeof part !== "string") throw refusal(name, "this form takes no file");
    }
    return { type: URLENCODED, content: `${new URLSearchParams(value)}` };
  },

  multipart: (fields) => (value) => {
    if (value instanceof FormData) return { content: value };
    // A file goes through the rules of its field as a text that stands for it.
    const files = new Map();
    const standIn = (file) => {
      if (!(file instanceof Blob)) return undefined;
      const text = `file ${files.size} ${Math.random()}`;
      files.set(text, file);
      return text;
    };
    const content = new FormData();
    for (const [name, text] of decodedPairs(statePairs(ofForm(fields, true, standIn), value))) {
      content.append(name, files.get(text) ?? text);
    }
    return { content };
  },
};
