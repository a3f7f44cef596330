// Repeats the calls that Java has made, and prints those that turn out otherwise.
import { readFileSync } from "node:fs";
import { inspect, isDeepStrictEqual } from "node:util";

const module = await import(process.argv[2]);
const calls = JSON.parse(readFileSync(process.argv[3], "utf8"), (_, value) => {
  if (value?.$bigint !== undefined) return BigInt(value.$bigint);
  return value?.$number !== undefined ? Number(value.$number) : value;
});

function outcome(call) {
  try {
    return { returned: module[call.owner][call.method](...call.arguments), problems: null };
  } catch (error) {
    if (error.name !== "BindingError" && !error.message.startsWith("cannot write ")) throw error;
    const problems = error.problems?.map(({ key, value, expected }) => [key, value, expected]);
    return { returned: null, problems: problems ?? null };
  }
}

const different = calls.filter(
  (call) => !isDeepStrictEqual(outcome(call), { returned: call.returned, problems: call.problems }),
);
for (const call of different.slice(0, 5)) {
  console.log(
    inspect({ java: call, node: outcome(call) }, { depth: 6, compact: 9, breakLength: Infinity }),
  );
}
console.log(`${calls.length - different.length} calls agree`);
