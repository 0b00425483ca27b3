import { MortiseError, type Host } from "@mortise/core";
import { createApi } from "./api.ts";
import { Plugins } from "./plugins.ts";
import { Recorder } from "./record/recorder.ts";
import type { Limits } from "./record/shelf.ts";
import { serve } from "./server/serve.ts";

export async function open(host: Host, port: number, limits: Limits): ReturnType<typeof serve> {
  const plugins = new Plugins(host);
  const recorder = new Recorder(host, limits);
  const detach = (): void => {
    recorder.close();
    plugins.close();
  };
  const server = await serve(createApi(host, plugins, recorder), port).catch((cause: NodeJS.ErrnoException) => {
    detach();
    const message = `the inspector cannot listen on port ${port} (${cause.code})`;
    throw new MortiseError({ code: "OPTIONS_INVALID", message, hint: "give another port, or 0 for a free one", cause });
  });
  return {
    url: server.url,
    close() {
      detach();
      return server.close();
    },
  };
}
