// Reads pairs of a text and a base, and writes the getters of each URL, or none if it is refused.
import { readFileSync, writeFileSync } from "node:fs";

const GETTERS = "href origin protocol username password host hostname port pathname search hash";

function getters([text, base]) {
  try {
    const url = new URL(text, base || undefined);
    return Object.fromEntries(GETTERS.split(" ").map((name) => [name, url[name]]));
  } catch {
    return {};
  }
}

const pairs = JSON.parse(readFileSync("inputs.json", "utf8"));
writeFileSync("answers.json", JSON.stringify(pairs.map(getters)));
