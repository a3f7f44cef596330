// Builds the links that Java has built, and prints those that differ.
import { readFileSync } from "node:fs";

let agreeing = 0;
for (const [path, owner, builder, values, expected] of JSON.parse(readFileSync("calls.json", "utf8"))) {
  const link = (await import(path))[owner][builder](...values);
  if (link === expected) agreeing++;
  else console.log(`${path} ${builder}: expected ${expected}, got ${link}`);
}
console.log(`${agreeing} agree`);
