/** The entry point of an isolated plugin's worker. */
import { workerData } from "node:worker_threads";
import { publicApi } from "../api.ts";
import type { WorkerData } from "./protocol.ts";
import { Resident } from "./resident.ts";

const wiring = workerData as WorkerData;
process.argv = wiring.argv;
const { link } = new Resident(wiring, publicApi);

// A message that cannot be read has no id, so its call can only be failed along with the worker.
wiring.port.on("messageerror", (error) => {
  throw error;
});

// Node hands a worker's output over piece by piece, and loses the rest when the worker or the process ends.
for (const name of ["stdout", "stderr"] as const) {
  process[name]._writev = (chunks, done) => {
    for (const { chunk, encoding } of chunks) link.stream("write", name, chunk, encoding);
    done();
  };
}
