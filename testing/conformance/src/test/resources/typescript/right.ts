import {
  type BindingError,
  type Fixtures_Filter,
  Fixtures_FilterBinder as Filter,
  Fixtures_OddBinder as Odd,
  Fixtures_PagesLinks as Links,
} from "../js/dev/waymark/conformance/typescript/FixturesApp.js";

// As React declares it.
declare function useSyncExternalStore<Snapshot>(
  subscribe: (onStoreChange: () => void) => () => void,
  getSnapshot: () => Snapshot,
  getServerSnapshot?: () => Snapshot,
): Snapshot;

const store = Filter.store({ mode: "hash", history: "replace" });
const state: Fixtures_Filter = useSyncExternalStore(store.subscribe, store.get);
store.set(state);
store.update({ sort: "Cheap & good", id: null }, { history: "push" });
store.update(({ paging }) => ({ paging: { ...paging, page: paging.page + 1 } }));

export const owner: bigint | null = state.owner;
export const min: string = state.price.min;
export const place: "north" | "south" | null = Odd.parse("").store;
export const key = (error: BindingError): string | undefined => error.problems[0]?.key;
export const links: string[] = [
  Links.home(),
  Links.two("a", 1n, "q"),
  Links.two("a", 1, "q", null),
  Links.mixed("a", state),
  Links.files(["a", "b"], { big: 5, exact: ["1.50"] }),
  Links.delete(undefined, 7n, "1/2"),
];
