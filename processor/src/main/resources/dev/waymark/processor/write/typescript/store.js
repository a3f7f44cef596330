// The binder of a state, and the store that keeps that state in the browser's address.

import { keysOf, readState } from "./reading.js";
import { statePairs } from "./writing.js";

/** pushState fires no event. This one reaches the stores of all modules on the page. */
const NAVIGATED = "waymark:navigate";

function cutAt(text, mark) {
  const index = text.indexOf(mark);
  return index < 0 ? [text, ""] : [text.slice(0, index), text.slice(index)];
}

/** Each mode finds the pairs in a URL, and gives what puts others in their place. */
const MODES = {
  query(url) {
    const [start, fragment] = cutAt(url, "#");
    const [path, query] = cutAt(start, "?");
    return { pairs: query.slice(1), put: (pairs) => path + (pairs && "?" + pairs) + fragment };
  },
  hash(url) {
    const [start, fragment] = cutAt(url, "#");
    // After the path of a hash router, as in #/orders?page=2, the pairs are a query.
    if (/^#[/!?]/.test(fragment)) {
      const { pairs, put } = MODES.query(fragment.slice(1));
      return { pairs, put: (changed) => start + (put(changed) && "#" + put(changed)) };
    }
    return { pairs: fragment.slice(1), put: (pairs) => start + (pairs && "#" + pairs) };
  },
};

function choice(name, value, ...allowed) {
  if (value === undefined || allowed.includes(value)) return value ?? allowed[0];
  throw new TypeError(`${name} is "${allowed.join('" or "')}", not "${value}"`);
}

export function binder(fields) {
  const keys = keysOf(fields);
  const parse = (query) => readState(keys, query, false);
  const parseOrDefaults = (query) => readState(keys, query, true);
  const format = (state) => statePairs(fields, state).join("&");

  /** The state's pairs go where its first one was. All others keep their place and their bytes. */
  const mergeInto = ({ pairs, put }, state) => {
    const all = pairs === "" ? [] : pairs.split("&");
    const first = all.findIndex((pair) => keys.find(pair).leaf);
    const kept = all.filter((pair) => !keys.find(pair).leaf);
    kept.splice(first < 0 ? kept.length : first, 0, ...statePairs(fields, state));
    return put(kept.join("&"));
  };

  return Object.freeze({
    parse,
    parseOrDefaults,
    format,
    merge: (url, state) => mergeInto(MODES.query(String(url)), state),
    store: (options = {}) => createStore({ parse, parseOrDefaults, format, mergeInto }, options),
  });
}

function createStore({ parse, parseOrDefaults, format, mergeInto }, options) {
  const locate = MODES[choice("mode", options.mode, "query", "hash")];
  const usual = choice("history", options.history, "push", "replace");
  const fallback = options.fallback && parse(format(options.fallback));
  let last = {};

  /** Returns the very same object for as long as the state is equal, as React demands. */
  const get = () => {
    const { pairs } = locate(location.href);
    if (pairs !== last.pairs) {
      let state;
      try {
        state = parseOrDefaults(pairs);
      } catch (error) {
        if (!fallback) throw error;
        state = fallback;
      }
      const text = format(state);
      last = { pairs, text, state: text === last.text ? last.state : state };
    }
    return last.state;
  };

  /** Returns the state, or undefined while the address lacks a required key. */
  const peek = () => {
    try {
      return get();
    } catch {
      return undefined;
    }
  };

  const href = (state) => mergeInto(locate(location.href), state);

  const set = (state, { history: method = usual } = {}) => {
    const url = href(state);
    const changes = peek() === undefined || format(state) !== last.text;
    if (choice("history", method, "push", "replace") === "push" && changes) {
      history.pushState(null, "", url);
    } else {
      history.replaceState(history.state, "", url);
    }
    dispatchEvent(new Event(NAVIGATED));
  };

  const update = (change, how) => {
    const state = get();
    set({ ...state, ...(typeof change === "function" ? change(state) : change) }, how);
  };

  const subscribe = (listener) => {
    const events = ["popstate", "hashchange", NAVIGATED];
    let seen = peek();
    const check = () => {
      const state = peek();
      if (state !== seen) {
        seen = state;
        listener();
      }
    };
    events.forEach((event) => addEventListener(event, check));
    return () => events.forEach((event) => removeEventListener(event, check));
  };

  return Object.freeze({ get, set, update, subscribe, href });
}
