// Sends forms through the generated client, and prints each answer on a line.

const [module, baseUrl] = process.argv.slice(2);
const { Albums_ApiClient } = await import(module);
const api = new Albums_ApiClient({ baseUrl });

const large = new File(["0123456789".repeat(10_000)], '"茶".png', { type: "image/png" });
const small = new File(["é"], "s.txt", { type: "text/plain" });
const album = { title: "é & x", tags: ["a", "b"], cover: large, pages: [{ caption: "p", scan: small }] };

console.log(await api.plain(album));
console.log(await api.form(album));
console.log(await api.note({ text: "a\nb", urgent: true }));
try {
  await api.form({ tags: ["a,b"] });
} catch (error) {
  console.log(error.message);
}
