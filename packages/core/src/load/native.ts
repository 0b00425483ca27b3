import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { importNative, type Namespace } from "./own.ts";
import { readSource } from "./source.ts";

/** Node 20 opens every file of every pending import at once, and a process may be allowed as few as 256. */
const FILES_AT_ONCE = { safe: 96, most: 768 };
/** With no progress for this long, the imports under way are waiting on their own code and hold no file. */
const STALL_MS = 200;
const PLAIN_PATH = /^[\w/.@+-]+$/;

export function urlOf({ file, suffix }: { file: string; suffix: string }): string {
  return isAbsolute(file) ? fileUrl(file) + suffix : file;
}

/** Of a real path. Most have nothing in them to escape, and `pathToFileURL` is slow. */
export function fileUrl(file: string): string {
  return sep === "/" && PLAIN_PATH.test(file) ? `file://${file}` : pathToFileURL(file).href;
}

const verdicts = new Map<string, Promise<boolean>>();
let probing = 0;

/** Whether Node can read, parse and link a module. Runs none of it: a module that throws is evaluated first. */
export function nodeLinks(url: string): Promise<boolean> {
  let verdict = verdicts.get(url);
  if (verdict === undefined) {
    const probe = `import "data:text/javascript,throw 0"; import ${JSON.stringify(url)};`;
    verdict = importNative(`data:text/javascript,${encodeURIComponent(probe)}`).then(
      () => true,
      (thrown) => thrown === 0,
    );
    verdicts.set(url, verdict);
    probing++;
    void verdict.then(() => probing--);
  }
  return verdict;
}

const waiting: (() => void)[] = [];
let next = 0;
let round = { files: 0 };
let stall: NodeJS.Timeout | undefined;

/** Imports a module made of about `files` files, once there is room for them. */
export function importInTurn(url: string, files: number): Promise<Namespace> {
  return new Promise((resolve) => {
    waiting.push(() => {
      const mine = round;
      const leave = (): void => {
        mine.files -= files;
        admit();
      };
      mine.files += files;
      const importing = importNative(url);
      importing.then(leave, leave);
      resolve(importing);
    });
    admit();
  });
}

/** Gives the reads of an import that ran out of file descriptors time to end, so that there are some for the next. */
export async function descriptorsFreed(): Promise<void> {
  for (let tries = 0; tries < 200 && isReading(); tries++) await new Promise((done) => setTimeout(done, 10));
}

/** Whether Node may be reading modules. */
export function isReading(): boolean {
  return probing > 0 || process.getActiveResourcesInfo().some((name) => /^(?:FSReq|CloseReq)/.test(name));
}

function admit(): void {
  while (next < waiting.length && hasRoom(round.files)) waiting[next++]?.();
  if (next < waiting.length) {
    stall = stall?.refresh() ?? setTimeout(startRound, STALL_MS);
    return;
  }
  clearTimeout(stall);
  stall = undefined;
  waiting.length = next = 0;
}

let room: number | undefined;

/** Larger batches import faster. Only Linux says cheaply how many files a process may open. */
function hasRoom(files: number): boolean {
  if (files < FILES_AT_ONCE.safe) return true;
  room ??= Number(/^Max open files +(\d+)/m.exec(readSource("/proc/self/limits")?.text ?? "")?.[1] ?? 0) / 4;
  return files < Math.min(room, FILES_AT_ONCE.most);
}

function startRound(): void {
  round = { files: 0 };
  admit();
}
