// Reads server-sent events from a response, since EventSource can send no header and no body.

const EVENT_STREAM = "text/event-stream";

/** Yields each whole line. An end within a line is a break: a servlet has no other way to say so. */
async function* linesOf(reader, connected, isClosed) {
  const decoder = new TextDecoder();
  let rest = "";
  let afterReturn = false;
  for (;;) {
    const { done, value } = await connected(() => reader.read());
    if (done && rest !== "" && !isClosed()) {
      await connected(() => Promise.reject(new Error("the stream ended within a line")));
    }
    if (done) return;
    const chunk = decoder.decode(value, { stream: true });
    if (chunk === "") continue;
    const lines = chunk.slice(afterReturn && chunk[0] === "\n" ? 1 : 0).split(/\r\n|[\r\n]/);
    afterReturn = chunk.endsWith("\r");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    yield* lines;
  }
}

function eventsOf(answer, shape) {
  const reader = answer.response.body.getReader();
  let { lastEventId } = answer;
  let closed = false;
  const close = () => {
    closed = true;
    reader.cancel().catch(() => {});
  };
  async function* values() {
    let id = lastEventId;
    let data = [];
    try {
      for await (const line of linesOf(reader, answer.connected, () => closed)) {
        if (closed) return;
        const [, name, text] = /^([^:]*):? ?(.*)$/s.exec(line);
        if (name === "data") data.push(text);
        else if (name === "id" && !text.includes("\0")) id = text;
        else if (line === "") {
          lastEventId = id;
          const content = data.length > 0 ? data.join("\n") : undefined;
          data = [];
          if (content !== undefined) yield shape ? answer.json(shape, content) : content;
        }
      }
    } finally {
      close();
    }
  }
  const iterator = values();
  return {
    get lastEventId() {
      return lastEventId;
    },
    close,
    [Symbol.asyncIterator]: () => iterator,
  };
}

/** The reply of a route whose events have this shape, or are text. */
export function eventsReply(shape) {
  return {
    accept: `${EVENT_STREAM}, application/problem+json`,
    async read(answer) {
      const { ok, headers, body } = answer.response;
      if (!ok) throw await answer.failure();
      if (!body || !headers.get("Content-Type")?.toLowerCase().startsWith(EVENT_STREAM)) {
        await answer.discard();
        throw answer.unreadable("not with a stream of events");
      }
      return eventsOf(answer, shape);
    },
  };
}
