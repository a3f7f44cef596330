import {
  Fixtures_FilterBinder as Filter,
  Fixtures_PagesLinks as Links,
  Fixtures_StrictBinder as Strict,
} from "../js/dev/waymark/conformance/typescript/FixturesApp.js";

Links.two("a", "1", "q"); // wrong: TS2345
Links.two("a", 1); // wrong: TS2554
Links.files("a/b"); // wrong: TS2345
Links.renamed(); // wrong: TS2339
Links.mixed("a", { sort: "up" }); // wrong: TS2322
Links.mixed("a", { colour: "red" }); // wrong: TS2353
Filter.format({ price: { min: 1.5 } }); // wrong: TS2322
Filter.format({ search: null }); // wrong: TS2322
Strict.format({ name: "a" }); // wrong: TS2345
Filter.parse("").id.length; // wrong: TS2531
Filter.parse("").search = "tea"; // wrong: TS2540
Filter.store().update({ sale: "yes" }); // wrong: TS2322
Filter.store({ mode: "path" }); // wrong: TS2322
