import {
  Depot_CratesClient,
  Depot_DeskClient,
  StatusError,
  type Depot_Crate,
} from "../js/dev/waymark/conformance/typescript/DepotClients.js";

export async function calls(crates: Depot_CratesClient, desk: Depot_DeskClient, crate: Depot_Crate) {
  await crates.add({ id: 1 }); // wrong: TS2345
  await crates.add({ ...crate, grade: "top" }); // wrong: TS2322
  await crates.add({ ...crate, price: 0.1 }); // wrong: TS2322
  const id: number = crate.id; // wrong: TS2322
  (await crates.stamp(1)).serial; // wrong: TS2531
  await crates.change(1, { title: "" }); // wrong: TS2353
  const loan = await crates.lend(1);
  if (loan.status === 201) loan.value.until; // wrong: TS2339
  if (loan.status === 200) return; // wrong: TS2367
  (await crates.permit({ serial: 1, "issued-to": "" })).pin; // wrong: TS2339
  await desk.claim({ title: "t", photo: "a.png" }); // wrong: TS2322
  await desk.who(null, { baseUrl: "/" }); // wrong: TS2353
  return (error: StatusError) => error.body.title; // wrong: TS18048
}
