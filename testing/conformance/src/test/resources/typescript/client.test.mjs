// Calls Depot.java, which is served at the address in the first argument.

import { deepEqual, equal, ok, rejects } from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import * as ofClass from "../js/dev/waymark/conformance/typescript/Depot_CratesClient.js";
import {
  ClientError,
  Depot_CratesClient,
  Depot_DeskClient,
  Depot_FeedsClient,
  StatusError,
} from "../js/dev/waymark/conformance/typescript/DepotClients.js";

const baseUrl = process.argv[2];
const crates = new Depot_CratesClient({ baseUrl });
const desk = new Depot_DeskClient({ baseUrl });
const feeds = new Depot_FeedsClient({ baseUrl });

const MAX = 2n ** 63n - 1n;

const crate = {
  id: MAX,
  label: 'a "9007199254740993" \\" 1e5 😀 \\',
  grade: "TOP_SHELF",
  price: "12345678901234567890.10",
  atoms: -(10n ** 30n) - 1n,
  weight: 0.1,
  due: null,
  grid: [[1n, -MAX - 1n], []],
  counts: { "a b": 2n ** 53n + 1n, ["__proto__"]: 1n },
  extra: { big: [2n ** 53n + 1n], small: 7, fraction: 1.5, none: null },
  inside: [],
};

/** Returns options whose every call gets this answer, as from a proxy or another release. */
function answering(body, status = 200, type = "application/json") {
  const fetch = async () => new Response(body, { status, headers: { "Content-Type": type } });
  return { baseUrl, fetch };
}

async function all(events) {
  const values = [];
  for await (const value of events) values.push(value);
  return values;
}

test("every digit travels both ways, with the status and the headers of a result", async () => {
  const nested = { ...crate, due: "2030-01-02", inside: [crate] };
  const { status, value, headers } = await crates.add(nested);
  deepEqual(value, nested);
  equal(status, 201);
  equal(headers.get("Location"), `/crates/${MAX}`);
  equal(headers.get("X-Seen"), `${MAX} ${crate.price} ${crate.atoms}`);
});

test("a long is taken as a number only if that is exact, and is always read as a bigint", async () => {
  equal((await crates.add({ ...crate, id: 7 })).value.id, 7n);
  await rejects(crates.add({ ...crate, inside: [{ ...crate, id: 2 ** 53 }] }), {
    name: "TypeError",
    message:
      "cannot write inside[0].id: expected a bigint, or a number that is a safe integer," +
      " got 9007199254740992",
  });
  await rejects(crates.stamp(2 ** 53), TypeError);
});

test("a value that JSON would change is refused by its path", async () => {
  for (const [change, path] of [
    [{ weight: NaN }, "weight"],
    [{ price: "1,\"x\":2" }, "price"],
    [{ price: 0.1 }, "price"],
    [{ grade: "top" }, "grade"],
    [{ label: undefined }, "label"],
    [{ grid: [[1n, , 2n]] }, "grid[0][1]"],
    [{ counts: new Map() }, "counts"],
    [{ extra: { at: Infinity } }, "extra.at"],
  ]) {
    await rejects(crates.add({ ...crate, ...change }), (error) => {
      ok(error instanceof TypeError);
      return error.message.startsWith(`cannot write ${path}: `);
    });
  }
});

test("an optional result is null for a 404", async () => {
  deepEqual(await crates.stamp(MAX), { serial: MAX });
  equal(await crates.stamp(0), null);
});

test("a query takes an enum by either of its names, and defaults may be left out", async () => {
  deepEqual(await crates.grades(["top-shelf", "PLAIN"]), { items: ["TOP_SHELF", "PLAIN"], total: 1 });
});

test("a patch is absent, null or a value", async () => {
  equal(await crates.change(1, {}), "absent absent");
  equal(await crates.change(1, { label: undefined, owner: null }), "absent null");
  equal(await crates.change(1, { label: "", owner: MAX }), `= =${MAX}`);
});

test("an optional body may be left out", async () => {
  equal(await crates.search(), "all");
  equal(await crates.search({ serial: 4 }), "serial 4");
});

test("a sealed result is told by its status", async () => {
  const told = async (id) => {
    const { status, value } = await crates.lend(id);
    return [status, value];
  };
  deepEqual(await told(MAX), [201, { ticket: MAX }]);
  deepEqual(await told(2), [204, undefined]);
  deepEqual(await told(3), [409, { until: "2030-01-02" }]);
});

test("an error with the status of a case is not taken for it", async () => {
  await rejects(crates.lend(4), { name: "StatusError", status: 409 });
  const formatted = new Depot_CratesClient(answering('{"message":"closed"}', 409));
  await rejects(formatted.lend(4), { name: "StatusError", text: '{"message":"closed"}' });
});

test("subtypes are told by their tag, or by their properties", async () => {
  const moves = [
    { kind: "Arrival", crate: MAX },
    { kind: "Departure", crate: 1n, to: "Leeds" },
  ];
  deepEqual(await crates.moves(moves), moves);
  deepEqual(await crates.marks(), [{ name: "a" }, { name: "b", number: 2n }]);
  await rejects(crates.moves([{ kind: "Departure", crate: 1 }]), /\[0\]\.to: expected a value/);
});

test("unwrapped, renamed and write-only properties are as Jackson has them", async () => {
  deepEqual(await crates.permit({ serial: MAX, "issued-to": "Ada", pin: "12" }), {
    serial: MAX,
    "issued-to": "Ada12",
  });
});

test("a failure has its problem, and is known to the classes of other modules", async () => {
  equal(await crates.remove(1), undefined);
  const error = await crates.remove(0).catch((thrown) => thrown);
  ok(error instanceof StatusError && error instanceof ClientError && error instanceof Error);
  ok(error instanceof ofClass.StatusError && error instanceof ofClass.ClientError);
  ok(!(new Error() instanceof ClientError) && !(null instanceof StatusError));
  equal(error.message, "DELETE /crates/{id} answered 403: Not yours.");
  deepEqual(error.body, { type: "about:blank", title: "Forbidden", status: 403, detail: "Not yours." });
  deepEqual(error.problem, error.body);
});

test("an error that is not in the format has no body, and keeps its text", async () => {
  const proxied = new Depot_CratesClient(answering("<h1>Down</h1>", 502, "text/html"));
  await rejects(proxied.stamp(1), { status: 502, body: undefined, text: "<h1>Down</h1>" });
});

test("a success that is not the declared JSON is unreadable, and new properties pass", async () => {
  const stamp = (body) => new Depot_CratesClient(answering(body)).stamp(1);
  await rejects(stamp("<html>"), { reason: "unreadable", message: /not with JSON/ });
  await rejects(stamp("{}"), { reason: "unreadable", message: /serial: expected a value/ });
  await rejects(stamp('{"serial":1.5}'), { reason: "unreadable", message: /got 1.5/ });
  deepEqual(await stamp('{"serial":1e3,"new":[9007199254740993]}'), {
    serial: 1000n,
    new: [9007199254740993n],
  });
});

test("a string may have millions of escapes", async () => {
  const note = '"\n'.repeat(5e6);
  const stamps = new Depot_CratesClient(answering(JSON.stringify({ note, serial: 1 })));
  const stamp = await stamps.stamp(1);
  ok(stamp.note === note && stamp.serial === 1n);
});

test("a page that a void call is redirected to is no success", async () => {
  const fetch = () => globalThis.fetch(`${baseUrl}/desk/go?id=1`, { method: "POST" });
  await rejects(new Depot_CratesClient({ baseUrl, fetch }).remove(1), { reason: "unreadable" });
});

/** Serves until the test ends, and returns the origin. */
async function serving(context, listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("a redirect gives another origin no key and no body", async (context) => {
  const seen = [];
  const note = ({ method, headers }, response) => {
    seen.push(`${method} ${headers["x-api-key"]}`);
    response.end();
  };
  const other = await serving(context, note);
  let status, location;
  const own = await serving(context, (request, response) => {
    if (request.url.endsWith("/moved")) note(request, response);
    else response.writeHead(status, { Location: location }).end();
  });
  const moving = new Depot_DeskClient({ baseUrl: own, headers: { "X-Api-Key": "secret" } });

  [status, location] = [303, "/moved"];
  equal(await moving.go(1), "/moved");
  location = `${own}//other.test/moved`;
  equal(await moving.go(1), location);
  location = `${other}/moved`;
  equal(await moving.go(1), location);
  status = 307;
  await rejects(moving.claim({ title: "t", photo: new Blob(["1"]) }), { status: 307 });
  deepEqual(seen, ["GET secret", "GET secret", "GET undefined"]);
});

test("headers are arguments, and cookies are not", async () => {
  equal(await desk.headers(undefined, "a/b"), "a/b|1|[]|-|-");
  equal(
    await desk.headers(2, "n", ["a b", '"c,d"'], "2030-01-02T03:04:05Z", {
      headers: { Cookie: "theme=dark" },
    }),
    'n|2|[a b, "c,d"]|Wed, 02 Jan 2030 03:04:05 GMT|dark',
  );
  await rejects(desk.headers(1, "n", ["a,b"]), /cannot write X-Tags/);
  await rejects(desk.who("a\r\nX-Admin: 1"), /cannot write X-User/);
  await rejects(desk.who("é"), /cannot write X-User/);
});

test("a parameter wins over the call's headers, and those over the client's", async () => {
  let user = "first";
  const { who } = new Depot_DeskClient({ baseUrl, headers: async () => ({ "x-user": user }) });
  equal(await who(), "first");
  user = "second";
  equal(await who(), "second");
  equal(await who(undefined, { headers: new Headers({ "X-User": "call" }) }), "call");
  equal(await who(undefined, { headers: { "X-User": undefined } }), "nobody");
  equal(await who("parameter", { headers: { "X-User": "call" } }), "parameter");
});

test("the base may have a path, and credentials reach fetch", async () => {
  const seen = [];
  const fetch = async (url, { credentials }) => (seen.push([url, credentials]), new Response(""));
  const base = new URL("/v1/", baseUrl);
  const { who } = new Depot_DeskClient({ baseUrl: base, credentials: "include", fetch });
  await who();
  await who(null, { credentials: "omit" });
  deepEqual(seen, [
    [`${baseUrl}/v1/desk/who`, "include"],
    [`${baseUrl}/v1/desk/who`, "omit"],
  ]);
  await rejects(new Depot_DeskClient().who(), /baseUrl must be a URL/);
  await rejects(new Depot_DeskClient({ baseUrl: `${baseUrl}?a` }).who(), /no password, query/);
});

test("an aborted call rejects with the reason of either signal", async () => {
  const reason = new Error("left the page");
  const [aborted, idle] = [AbortSignal.abort(reason), new AbortController().signal];
  for (const [signal, own] of [[aborted], [undefined, aborted], [aborted, idle], [idle, aborted]]) {
    const call = new Depot_DeskClient({ baseUrl, signal }).who(null, { signal: own });
    await rejects(call, (error) => error === reason);
  }
});

test("a broken connection is an error with its cause", async () => {
  const cause = new TypeError("fetch failed");
  const fetch = () => Promise.reject(cause);
  await rejects(new Depot_DeskClient({ baseUrl, fetch }).who(), { reason: "connection", cause });
});

test("text and bytes are sent as they are", async () => {
  equal(await desk.text("é😀\n"), "é😀\n4");
  await rejects(desk.text("\ud800"), /lone surrogate/);
  for (const bytes of [new Uint8Array(9).subarray(6), new ArrayBuffer(3), new Blob(["abc"])]) {
    equal(await desk.bytes(bytes), 3);
  }
});

test("a link is given without the base, even if its page is missing", async () => {
  equal(await desk.go(5), "/crates/5");
  equal(await desk.go(0), "/crates/0");
});

test("a plain response is given as it came, unless it is an error", async () => {
  equal((await desk.raw(202)).headers.get("X-Raw"), "yes");
  await rejects(desk.raw(418), { status: 418 });
  equal((await desk.ping()).headers.get("X-Pong"), "1");
});

test("a form reaches its handler with the values that were given", async () => {
  const order = { name: "a&b=c +é", lines: [{ item: "tea" }, { item: "cup", count: 2 }] };
  const lines = "lines=[Line[item=tea, count=1], Line[item=cup, count=2]]]";
  for (const send of [desk.order, desk.plainOrder]) {
    equal(await send(order), `Order[name=a&b=c +é, age=18, news=true, ${lines}`);
    equal(await send({ name: "n", news: false }), "Order[name=n, age=18, news=false, lines=[]]");
  }
});

test("FormData is sent as it was typed, for the handler to judge", async () => {
  const typed = new FormData();
  typed.set("name", "Ada");
  typed.set("age", "young");
  equal(await desk.order(typed), "again: young");
});

test("uploads are sent as parts", async () => {
  const file = (name, text) => new File([text], name, { type: "text/plain" });
  const claim = { title: "a&b é", photo: file("é.txt", "1"), more: [file("b", "2"), file("c", "3")] };
  deepEqual(await desk.claim(claim, { headers: { "Content-Type": "application/json" } }), [
    "a&b é",
    "é.txt text/plain 1",
    "none",
    "[b text/plain 2, c text/plain 3]",
  ]);
  await rejects(desk.claim({ title: "t", photo: "é.txt" }), /cannot write photo/);
});

test("events are typed, and go on from an id", async () => {
  const events = await feeds.stamps(1);
  deepEqual(await all(events), [1n, 2n, 3n].map((id) => ({ serial: MAX - id })));
  equal(events.lastEventId, "3");
  deepEqual(await all(await feeds.stamps(1, { lastEventId: "2" })), [{ serial: MAX - 3n }]);
  equal(await feeds.stamps(0), null);
});

test("the server sees a reader leave: by break, by close and by a signal", async () => {
  for await (const note of await feeds.notes()) {
    equal(note, " two\nlines 😀");
    break;
  }
  const closed = await feeds.notes();
  for await (const _ of closed) closed.close();
  const stop = new AbortController();
  await rejects(
    async () => {
      for await (const _ of await feeds.notes({ signal: stop.signal })) stop.abort();
    },
    { name: "AbortError" },
  );
  while ((await feeds.left()) < 3) await new Promise((resolve) => setTimeout(resolve, 20));
});

test("a stream that a servlet breaks off never looks whole", async () => {
  const broken = answering("id: 1\ndata: a\n\n: broken off", 200, "text/event-stream");
  const events = await new Depot_FeedsClient(broken).notes();
  await rejects(all(events), { reason: "connection" });
  equal(events.lastEventId, "1");
  const closed = await new Depot_FeedsClient(broken).notes();
  for await (const _ of closed) closed.close();
});

test("events are read alike wherever the network cuts them", async () => {
  const text = "\ufeff: hi\r\ndata:é\r\ndata\r\n\r\nid: 7\revent: x\rdata:  b\r\rid: 8\ndata: cut\n";
  const bytes = new TextEncoder().encode(text);
  for (let cut = 0; cut <= bytes.length; cut++) {
    const body = new ReadableStream({
      start(stream) {
        stream.enqueue(bytes.slice(0, cut));
        stream.enqueue(bytes.slice(cut));
        stream.close();
      },
    });
    const events = await new Depot_FeedsClient(answering(body, 200, "text/event-stream")).notes();
    deepEqual(await all(events), ["é\n", " b"]);
    equal(events.lastEventId, "7");
  }
  await rejects(new Depot_FeedsClient(answering("{}")).notes(), { reason: "unreadable" });
});
