import { createHost } from "mortise";
import { pino } from "pino";
import { requestId } from "./api.ts";
import config, { env } from "./mortise.config.ts";
import { createServer } from "./server.ts";

// The listeners stay, because under npm one Ctrl+C arrives twice.
const stopped = new Promise((stop) => process.on("SIGTERM", stop).on("SIGINT", stop));
const logger = pino({ base: null, mixin: () => ({ requestId: requestId.getStore() }) });

try {
  // They close in the opposite order: the server finishes its requests, and then the plugins are disposed of.
  await using host = await createHost({ ...config, logger, watch: true });
  await using server = createServer(host, logger);
  host.on("reloaded", ({ name }) => logger.info(`reloaded ${name}`));

  const url = await server.listen({ host: "127.0.0.1", port: env.PORT });
  if (!process.env.ADMIN_TOKEN) console.error(`Try: curl -H "Authorization: Bearer ${env.ADMIN_TOKEN}" ${url}/whoami`);
  logger.info(`stopping on ${await stopped}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
