// White space and percent-encoding, as the Java runtime has them.

// Those of Character.isWhitespace, which differ from those of trim().
const WHITE_SPACE = /[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

export function strip(text) {
  let start = 0;
  let end = text.length;
  while (start < end && WHITE_SPACE.test(text[start])) start++;
  while (end > start && WHITE_SPACE.test(text[end - 1])) end--;
  return text.slice(start, end);
}

export function isBlank(text) {
  return strip(text) === "";
}

export function refusal(name, reason) {
  return new TypeError(`cannot write ${name}: ${reason}`);
}

function encode(name, text, escaped) {
  if (/\p{Surrogate}/u.test(text)) throw refusal(name, "it has a lone surrogate");
  return text.replace(escaped, (c) =>
    c < "\x80"
      ? "%" + c.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")
      : encodeURIComponent(c),
  );
}

export function encodePath(name, text) {
  return encode(name, text, /[^\w.~:@-]/gu);
}

export function encodeQuery(name, text) {
  return encode(name, text, /[^\w.~:@/-]/gu);
}

/** Returns undefined if the escapes are not UTF-8. A stray percent sign is a literal. */
export function decodeQuery(text) {
  try {
    return text.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  } catch {
    return undefined;
  }
}
