/** One reason why a query could not be read. */
export interface BindingProblem {
  readonly key: string;
  /** The text as it was given, or null if the key is missing. */
  readonly value: string | null;
  readonly expected: string;
}

/** What reading a bad query throws. */
export interface BindingError extends Error {
  readonly name: "BindingError";
  readonly problems: readonly BindingProblem[];
}

/**
 * Reads and writes one state as its Java binder does. `Input` is the state with each component
 * optional that has a default. A value that could not be read back is refused with a `TypeError`.
 */
export interface Binder<State, Input> {
  /** Reads an encoded query, with or without its `?`. Throws a `BindingError`. */
  readonly parse: (query: string) => State;
  /** Reads a query, and lets each bad value take its default. A required key must still be good. */
  readonly parseOrDefaults: (query: string) => State;
  /** Writes an encoded query with no `?`, and leaves the defaults out. */
  readonly format: (state: Input) => string;
  /** Puts a state into a URL, and keeps the other keys and the fragment. */
  readonly merge: (url: string, state: Input) => string;
  /** Returns a store that keeps this state in the address of the page. */
  readonly store: (options?: StoreOptions<Input>) => Store<State, Input>;
}

export interface HistoryOptions {
  /** Whether a change adds a history entry, as it does by default, or replaces the present one. */
  readonly history?: "push" | "replace";
}

export interface StoreOptions<Input> extends HistoryOptions {
  /** Whether the state is in the query, as it is by default, or after the `#`. */
  readonly mode?: "query" | "hash";
  /** The state for an address that lacks a required key. Without it, `get` throws there. */
  readonly fallback?: Input;
}

/** A state in the address of the page. Its functions need no `this`. */
export interface Store<State, Input> {
  /** Returns the state: one frozen object until it changes. A bad value takes its default. */
  readonly get: () => State;
  /** Replaces the whole state, in one history entry. */
  readonly set: (state: Input, options?: HistoryOptions) => void;
  /** Replaces some components, in one history entry. */
  readonly update: (
    change: Partial<Input> | ((state: State) => Partial<Input>),
    options?: HistoryOptions,
  ) => void;
  /** Calls a listener after each change, by back and forward too. Returns what unsubscribes. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Returns the address that `set` would go to, for an `href`. */
  readonly href: (state: Input) => string;
}
