// Arguments that have no counterpart in Java.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  Fixtures_FilterBinder as Filter,
  Fixtures_PagesLinks as Links,
  Fixtures_StrictBinder as Strict,
  Fixtures_TextsBinder as Texts,
  Fixtures_TimesBinder as Times,
} from "../js/dev/waymark/conformance/typescript/FixturesApp.js";

test("what is left out takes its default", () => {
  assert.equal(
    Filter.format({ price: { max: "9.90" }, sort: undefined }),
    "price.max=9.90&size=20",
  );
});

test("a long may be a number, unless that may have lost digits", () => {
  assert.equal(Links.two("a", 42, ""), "/two/a/42?q=");
  assert.equal(Links.two("a", 2n ** 53n + 1n, ""), "/two/a/9007199254740993?q=");
  assert.throws(() => Links.two("a", 2 ** 53, ""), /cannot write b: expected a whole number/);
});

test("a set drops its duplicates", () => {
  assert.equal(Strict.format({ name: "n", pick: [2, 10, 2, 2] }), "name=n&pick=10&pick=2");
});

test("the text of a Date is written as Java writes that instant", () => {
  assert.equal(Times.format({ at: new Date(0).toISOString() }), "at=1970-01-01T00:00:00Z");
});

test("a language tag and a zone are mended as Java mends them", () => {
  const { locale, zone } = Texts.parse("locale=ZH_hant_tw&zone=+02:00");
  assert.deepEqual([locale, zone], ["zh-Hant-TW", "+02:00"]);
});

test("a value of the wrong type is refused by name", () => {
  for (const [state, message] of [
    [{ search: null }, /q: expected text, got null/],
    [{ search: 5 }, /q: expected text, got number 5/],
    [{ paging: { page: "2" } }, /page: expected a whole number from 1 to \d+, got "2"/],
    [{ paging: { page: 1.5 } }, /page: expected a whole number/],
    [{ price: { max: 9.9 } }, /price.max: expected a number/],
    [{ sort: "up" }, /sort: expected one of name-asc, Cheap & good/],
    [{ tags: "abc" }, /tag: expected an array/],
    [{ extra: new Map([["a", "b"]]) }, /extra.: expected a plain object/],
    [{ serach: "tea" }, /serach: the state has only search, /],
  ]) {
    assert.throws(() => Filter.format(state), { name: "TypeError", message });
  }
  assert.throws(() => Links.code(), /cannot write code: expected text, got undefined/);
});

test("a bad query is one error that names every problem", () => {
  assert.throws(() => Strict.parse("pick=x"), {
    name: "BindingError",
    message: /^pick: expected a whole number .*, got "x"; name: expected .*, but it is missing$/,
  });
});

test("a bare key is true for a record that wraps a boolean", () => {
  assert.equal(Filter.parse("stocked").stocked, true);
});

test("a state cannot be changed behind its store", () => {
  const state = Filter.parse("tag=a");
  assert.throws(() => state.tags.push("b"), TypeError);
  assert.throws(() => (state.paging.page = 2), TypeError);
});

test("a store can be made where there is no window, and checks its options", () => {
  assert.equal(typeof Filter.store().subscribe, "function");
  assert.throws(() => Filter.store({ mode: "path" }), /mode is "query" or "hash", not "path"/);
});
