// Shows the first product of the state in the address, in the mode that the query names.
import * as app from "../generated/dev/waymark/example/ShopApp.js";
import * as other from "../generated/dev/waymark/example/catalog/ProductQueryBinder.js";

const binder = app.ProductQueryBinder;
const store = binder.store({ mode: new URLSearchParams(location.search).get("mode") ?? "query" });
Object.assign(window, app, { store, binder, otherBinder: other.ProductQueryBinder });

async function draw() {
  const state = store.get();
  const results = await (await fetch(app.CatalogApiLinks.search(state))).json();
  if (state === store.get()) document.querySelector("output").value = results.products[0].name;
}

document.getElementById("cups").onclick = () =>
  store.update({ category: "cups", page: 1, pageSize: 3 });
document.getElementById("next").onclick = () => store.update(({ page }) => ({ page: page + 1 }));
store.subscribe(draw);
draw();
