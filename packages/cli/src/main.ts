#!/usr/bin/env node
import { supervise } from "./lifetime.ts";
import { Terminal } from "./output/terminal.ts";
import { runProgram } from "./program.ts";
import { Session } from "./session.ts";

const terminal = new Terminal();
terminal.capture();
const session = new Session(terminal);
supervise(session, () => runProgram(session, process.argv.slice(2)));
