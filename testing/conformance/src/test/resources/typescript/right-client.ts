import {
  Depot_CratesClient,
  Depot_DeskClient,
  Depot_FeedsClient,
  StatusError,
  type Depot_Crate,
} from "../js/dev/waymark/conformance/typescript/DepotClients.js";

const crates = new Depot_CratesClient({ baseUrl: "/api", headers: async () => ({ a: "b" }), fetch });
const desk = new Depot_DeskClient();

export async function calls(crate: Depot_Crate, form: HTMLFormElement, photo: File) {
  const added = await crates.add({ ...crate, id: 7 }, { signal: new AbortController().signal });
  const id: bigint = added.value.id;
  const location: string | null = added.headers.get("Location");
  const serial: bigint | undefined = (await crates.stamp(id))?.serial;
  const grades: readonly ("TOP_SHELF" | "PLAIN")[] = (await crates.grades([crate.grade])).items;
  await crates.change(id, { label: null });
  await crates.change(id, { label: undefined, owner: 4 });
  await crates.search();

  const loan = await crates.lend(id);
  const told: string | bigint | undefined =
    loan.status === 201 ? loan.value.ticket : loan.status === 409 ? loan.value.until : loan.value;
  for (const move of await crates.moves([{ kind: "Arrival", crate: 1 }])) {
    if (move.kind === "Departure") move.to.trim();
  }

  await desk.headers(undefined, "name");
  await desk.order(new FormData(form));
  await desk.claim({ title: "t", photo, more: [photo] });
  await desk.bytes(new Uint8Array(1));
  for await (const stamp of (await new Depot_FeedsClient().stamps(1, { lastEventId: "1" })) ?? []) {
    const each: bigint = stamp.serial;
  }
  await crates.remove(id).catch((error: unknown) => {
    if (error instanceof StatusError) error.body?.errors?.map(({ key }) => key.trim());
  });
}
