// Lets the filters change the URL with no reload. The links and the form work without this script.
import {
  ProductQueryBinder,
  ProductsLinks,
} from "./generated/dev/waymark/example/store/ProductsLinks.js";

const store = ProductQueryBinder.store();
const form = document.getElementById("filters");
let typing = false;
let loading = new AbortController();

form.querySelector("button").hidden = true;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("focusout", () => (typing = false));
addEventListener("popstate", () => (typing = false));

form.addEventListener("input", (event) => {
  const fields = new URLSearchParams(new FormData(form)).toString();
  const { search, inStock, sort, pageSize } = ProductQueryBinder.parseOrDefaults(fields);
  // A search is one history entry, however many keys it takes.
  const history = typing ? "replace" : "push";
  store.update({ search, inStock, sort, pageSize, page: 1 }, { history });
  typing = event.target.type === "search";
});

document.querySelector("main").addEventListener("click", (event) => {
  const link = event.target.closest("nav a");
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
    event.preventDefault();
    store.set(ProductQueryBinder.parse(link.search));
    if (link.closest(".pager")) form.scrollIntoView();
  }
});

// Every change comes through here, be it from a control or from back and forward.
store.subscribe(async () => {
  loading.abort();
  const { signal } = (loading = new AbortController());
  try {
    const response = await fetch(ProductsLinks.list(store.get()), { signal });
    if (!response.ok) throw new Error(`The listing answered ${response.status}`);
    show(new DOMParser().parseFromString(await response.text(), "text/html"));
  } catch {
    if (!signal.aborted) location.reload();
  }
});

function show(page) {
  const focused = document.activeElement.closest("nav[aria-label]")?.getAttribute("aria-label");
  document.title = page.title;
  for (const id of ["categories", "results"]) {
    document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
  }
  for (const { name, value, checked } of page.querySelectorAll("#filters [name]")) {
    Object.assign(form.elements[name], { value, checked });
  }
  // The link that had the focus is gone, and a keyboard would have to start from the top.
  if (focused) {
    const current = `nav[aria-label="${focused}"] [aria-current="true"]`;
    document.querySelector(current)?.focus({ preventScroll: true });
  }
}
