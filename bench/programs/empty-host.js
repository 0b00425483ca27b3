// Imports nothing of the benchmark's, since the whole process is timed.
import { createHost } from "mortise";

const host = await createHost({ root: JSON.parse(process.argv[2]).root });
if (host.plugins().length > 0) throw new Error("found plugins in an empty folder");
await host.close();
