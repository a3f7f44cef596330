// Sends the calls of a client with fetch, and turns each response into a result or an error.

import { headerLine } from "./bodies.js";
import { json, Misfit, readJson } from "./json.js";

export const PROBLEM_TYPE = "application/problem+json";
const REDIRECTS = [301, 302, 303, 307, 308];

// Each module has a copy of these classes, and instanceof knows the errors of all by this key.
const FAILED = Symbol.for("dev.waymark.ClientError");

export class ClientError extends Error {
  constructor(reason, message, cause) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = "ClientError";
    this.reason = reason;
    Object.defineProperty(this, FAILED, { value: "", writable: true });
  }

  static [Symbol.hasInstance](value) {
    return typeof value?.[FAILED] === "string";
  }
}

function mediaTypeOf(response) {
  return (response.headers.get("Content-Type") ?? "").split(";")[0].trim().toLowerCase();
}

/** Returns undefined for a response that is not JSON of this shape, such as a proxy's page. */
function jsonIfWhole(shape, response, text) {
  try {
    return /[/+]json$/.test(mediaTypeOf(response)) ? readJson(shape, text) : undefined;
  } catch (error) {
    if (error instanceof Misfit || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/**
 * Returns the class of errors whose body has a format: "" if that is unknown, the media type of
 * problems, or the name of the application's type, with its shape.
 */
export function statusError(format, shape = json.any) {
  return class StatusError extends ClientError {
    constructor(call, response, text) {
      const isProblem = mediaTypeOf(response) === PROBLEM_TYPE;
      const given = isProblem ? jsonIfWhole(json.object([]), response, text) : undefined;
      // These are the defaults of RFC 9457, for a problem that another server has made.
      const problem = given && { type: "about:blank", title: "", status: response.status, ...given };
      const said = problem?.detail ?? problem?.title;
      super("status", `${call} answered ${response.status}${said ? `: ${said}` : ""}`);
      this.name = "StatusError";
      this.status = response.status;
      this.headers = response.headers;
      this.text = text;
      this.problem = problem;
      this.body = format === PROBLEM_TYPE ? problem : jsonIfWhole(shape, response, text);
      this[FAILED] = format;
    }

    static [Symbol.hasInstance](value) {
      const isStatus = value instanceof ClientError && value.reason === "status";
      return isStatus && (format === "" || value[FAILED] === format);
    }
  };
}

/** A response that has arrived, with what it takes to read it or to fail. */
function answerOf(call, response, { base, lastEventId, connected, StatusError }) {
  let read;
  const text = () => (read ??= connected(() => response.text()));
  const unreadable = (why, cause) =>
    new ClientError("unreadable", `${call} answered ${response.status}, but ${why}`, cause);
  return {
    response,
    base,
    lastEventId,
    connected,
    text,
    unreadable,
    discard: () => response.body?.cancel().catch(() => {}),
    failure: async () => new StatusError(call, response, await text()),
    json(shape, content) {
      try {
        return readJson(shape, content);
      } catch (error) {
        if (error instanceof SyntaxError) throw unreadable("not with JSON", error);
        throw error instanceof Misfit ? unreadable(error.message, error) : error;
      }
    },
  };
}

function resultOf({ response }, value) {
  return { status: response.status, value, headers: response.headers };
}

/** Returns a reply that reads a 2xx, and the status that its route declares. */
function succeeding(declared, accept, value) {
  return {
    accept,
    manual: REDIRECTS.includes(declared),
    async read(answer) {
      if (!answer.response.ok && answer.response.status !== declared) throw await answer.failure();
      return value(answer);
    },
  };
}

/** A reply has accept, read(answer), and manual if a redirect is its own and not to be followed. */
export const replies = {
  json: (status, shape) =>
    succeeding(status, `application/json, ${PROBLEM_TYPE}`, async (answer) =>
      answer.json(shape, await answer.text()),
    ),

  text: (status) => succeeding(status, `text/plain, ${PROBLEM_TYPE}`, (answer) => answer.text()),

  nothing: (status) =>
    succeeding(status, "*/*", async (answer) => {
      await answer.discard();
      // A sign-in page must not pass for success.
      if (answer.response.redirected && answer.response.status !== status) {
        throw answer.unreadable("from a page that it was redirected to");
      }
    }),

  response: () => ({
    accept: "*/*",
    async read(answer) {
      if (answer.response.status >= 400) throw await answer.failure();
      return answer.response;
    },
  }),

  /** A browser shows no redirect to a script, only the address at which it has ended. */
  link: (status) => ({
    accept: "*/*",
    async read(answer) {
      const { response, base } = answer;
      const location = response.status === status ? response.headers.get("Location") : null;
      if (location === null && !response.redirected) throw await answer.failure();
      await answer.discard();
      const url = new URL(location ?? response.url, response.url || base).href;
      // A path that starts with two slashes would name another host.
      const isBelow = url.startsWith(base + "/") && !url.startsWith(base + "//");
      return isBelow ? url.slice(base.length) : url;
    },
  }),

  /** Takes a status for each case, and its shape unless it has no body. */
  cases(...cases) {
    const shapes = new Map(cases);
    return {
      accept: `application/json, ${PROBLEM_TYPE}`,
      manual: REDIRECTS.some((status) => shapes.has(status)),
      async read(answer) {
        const { response } = answer;
        if (!shapes.has(response.status)) throw await answer.failure();
        const shape = shapes.get(response.status);
        const text = await answer.text();
        if (!shape || response.status < 400) {
          return resultOf(answer, shape && answer.json(shape, text));
        }
        // The server's own errors may have the status of a case, and even its media type.
        const isProblem = mediaTypeOf(response) === PROBLEM_TYPE;
        const value = isProblem ? undefined : jsonIfWhole(shape, response, text);
        if (value === undefined) throw await answer.failure();
        return resultOf(answer, value);
      },
    };
  },

  withHeaders: (reply) => ({
    ...reply,
    read: async (answer) => resultOf(answer, await reply.read(answer)),
  }),

  optional: (reply) => ({
    ...reply,
    async read(answer) {
      try {
        return await reply.read(answer);
      } catch (error) {
        if (error instanceof ClientError && error.status === 404) return null;
        throw error;
      }
    },
  }),
};

/** Returns the base as an absolute URL with no slash at its end. */
function baseOf(baseUrl = "/") {
  let url;
  try {
    url = new URL(baseUrl || "/", globalThis.location?.href);
  } catch {
    throw new TypeError("baseUrl must be a URL, and an absolute one outside a browser");
  }
  if (!/^https?:$/.test(url.protocol) || url.search || url.hash || url.username || url.password) {
    throw new TypeError("baseUrl must be http or https, with no password, query or fragment");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Later ones win: the client's, the call's, and then those of the route's parameters. */
async function headersOf(call, values, sources) {
  const headers = new Headers({ Accept: call.reply.accept });
  for (const source of sources) {
    const given = (typeof source === "function" ? await source() : source) ?? {};
    const entries = Symbol.iterator in given ? given : Object.entries(given);
    for (const [name, value] of entries) {
      if (value === undefined) headers.delete(name);
      else headers.set(name, value);
    }
  }
  for (const field of call.headers ?? []) {
    const line = headerLine(field, values[field.argument]);
    // What the caller leaves out does not displace a header of the options.
    const isPreset = values[field.argument] === undefined && headers.has(field.key);
    if (line !== undefined && !isPreset) headers.set(field.key, line);
  }
  return headers;
}

function eitherSignal(first, second) {
  return first && second ? AbortSignal.any([first, second]) : (first ?? second);
}

const HARMLESS = ["accept", "accept-language", "user-agent"];

/**
 * Follows redirects where no browser and no CORS watch over them. Any header or body may hold a
 * credential, and fetch would give all but Authorization and Cookie to another origin.
 */
async function following(fetch, url, request, hopsLeft = 20) {
  const response = await fetch(url, { ...request, redirect: "manual" });
  const { status } = response;
  const location = REDIRECTS.includes(status) ? response.headers.get("Location") : null;
  if (location === null || hopsLeft === 0) return response;
  const [from, to] = [new URL(url), new URL(location, url)];
  const asGet = status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST";
  const body = asGet ? undefined : request.body;
  const isOwn = to.origin === from.origin;
  if (!["https:", from.protocol].includes(to.protocol) || (body && !isOwn)) return response;
  const isKept = ([name]) => (isOwn ? !asGet || name !== "content-type" : HARMLESS.includes(name));
  const headers = new Headers([...request.headers].filter(isKept));
  await response.body?.cancel();
  const next = { ...request, method: asGet ? "GET" : request.method, headers, body };
  const last = await following(fetch, to.href, next, hopsLeft - 1);
  return Object.defineProperty(last, "redirected", { value: true });
}

async function send(call, values, shared, StatusError) {
  const own = values[call.arguments] ?? {};
  const base = baseOf(shared.baseUrl);
  const url = base + call.link(...values);
  const given = values[call.body?.argument];
  const body = call.body?.optional && given == null ? undefined : call.body?.write(given);
  const method = call.route.split(" ")[0];
  if (body && (method === "GET" || method === "HEAD")) {
    throw new TypeError(`cannot write the body: fetch sends none with ${method}`);
  }
  const headers = await headersOf(call, values, [shared.headers, own.headers]);
  if (body?.type) headers.set("Content-Type", body.type);
  else if (body) headers.delete("Content-Type");
  const { lastEventId = "" } = own;
  if (lastEventId) headers.set("Last-Event-ID", lastEventId);

  const signal = eitherSignal(shared.signal, own.signal);
  const connected = async (step) => {
    try {
      return await step();
    } catch (error) {
      if (signal?.aborted) throw signal.reason;
      throw new ClientError("connection", `${call.route} got no whole response`, error);
    }
  };
  const { fetch = globalThis.fetch } = shared;
  const request = {
    method,
    headers,
    body: body?.content,
    credentials: own.credentials ?? shared.credentials,
    redirect: call.reply.manual ? "manual" : "follow",
    signal,
  };
  const byFetch = call.reply.manual || globalThis.location !== undefined;
  const response = await connected(() =>
    byFetch ? fetch(url, request) : following(fetch, url, request),
  );
  const answer = answerOf(call.route, response, { base, lastEventId, connected, StatusError });
  if (response.type === "opaqueredirect") throw answer.unreadable("a browser hides redirects");
  return call.reply.read(answer);
}

/**
 * Returns the class of a client. A call is { route, arguments, link, reply }, perhaps with headers
 * and a body. Its options follow its arguments.
 */
export function client(StatusError, calls) {
  return class {
    constructor(options = {}) {
      for (const [name, call] of Object.entries(calls)) {
        const value = (...values) => send(call, values, options, StatusError);
        Object.defineProperty(this, name, { value, enumerable: true, writable: true });
      }
    }
  };
}
