/** Names and values of headers. An undefined value takes away one that was set before. */
export type HeaderValues = globalThis.Headers | { readonly [name: string]: string | undefined };

/** What one call can set, after the arguments of its route. */
export interface CallOptions {
  /** A function is asked for each call, so it can give a token that changes. */
  readonly headers?:
    | HeaderValues
    | (() => HeaderValues | globalThis.Promise<HeaderValues>)
    | undefined;
  /** Whether a browser sends its cookies. It takes `"include"` to send them to another origin. */
  readonly credentials?: "omit" | "same-origin" | "include" | undefined;
  /** Aborts the call, which then rejects with the reason of the signal. */
  readonly signal?: globalThis.AbortSignal | undefined;
}

/** What holds for every call of a client. */
export interface ClientOptions extends CallOptions {
  /** Where the application is. In a browser it may be relative, and is `/` by default. */
  readonly baseUrl?: string | globalThis.URL | undefined;
  /** Takes the place of the global `fetch`: to log, to retry, or in a test. */
  readonly fetch?:
    | ((url: string, init: globalThis.RequestInit) => globalThis.Promise<globalThis.Response>)
    | undefined;
}

/** A value with the status and the headers of its response. */
export interface Result<Value, Status extends number = number> {
  readonly status: Status;
  readonly value: Value;
  readonly headers: globalThis.Headers;
}

/** An open stream of server-sent events, for one `for await` loop. Leaving the loop closes it. */
export interface Events<Value> extends globalThis.AsyncIterable<Value> {
  /** The latest id that an event had, or the empty string. */
  readonly lastEventId: string;
  /** Closes the stream, and ends the loop. */
  readonly close: () => void;
}

export interface EventsOptions extends CallOptions {
  /** Asks for the events that follow this one. */
  readonly lastEventId?: string | undefined;
}

/** A failure, as RFC 9457 describes it. */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail?: string;
  /** The values of the request that were refused. */
  readonly errors?: readonly {
    readonly in: "query" | "header" | "cookie" | "body";
    readonly key: string;
    readonly value?: string;
    readonly expected: string;
  }[];
  readonly [extension: string]: unknown;
}

/** A call that failed. */
export declare class ClientError extends globalThis.Error {
  protected constructor();
  /** After `"connection"` and `"unreadable"`, the server may have acted all the same. */
  readonly reason: "status" | "connection" | "unreadable";
}

/** A response whose status is no result of its route. */
export declare class StatusError extends ClientError {
  private constructor();
  readonly reason: "status";
  readonly status: number;
  readonly headers: globalThis.Headers;
  /** The body, if it is in the application's format. A proxy's error page is not. */
  readonly body: ErrorBody | undefined;
  /** The body, if it is `application/problem+json`. */
  readonly problem: Problem | undefined;
  /** The body as it came. */
  readonly text: string;
}
