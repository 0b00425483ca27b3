import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";

const { hooks } = await import(pathToFileURL(workerData).href);

parentPort.on("message", async ([name, total, item]) => parentPort.postMessage(await hooks[name](total, item)));
