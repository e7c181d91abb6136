// The floor: parses a schedule with csv-parse and writes the rows of its results with csv-stringify, nothing else.
// Plain JavaScript, to run on the Node that is measured. Prints the CPU seconds of this process, less what it took to fetch those rows.
import { parse } from 'csv-parse';
import { stringify } from 'csv-stringify/sync';
import { appendFileSync, createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';

const [input = '', results = '', output = ''] = process.argv.slice(2);
const BATCH = 1000;

function cpu() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

await finished(createReadStream(input).pipe(parse()).resume());
let seconds = cpu();

let rows = [];
function write() {
  const before = cpu();
  appendFileSync(output, stringify(rows));
  seconds += cpu() - before;
  rows = [];
}
for await (const row of createReadStream(results).pipe(parse({ bom: true }))) {
  if (rows.push(row) === BATCH) write();
}
write();
console.log(seconds);
