/** The routes that operate the running host. They belong to the application, so no change can take them away. */
import { MortiseError, type Host, type PluginInfo } from "mortise";
import { HttpError, type Reply, type Request, type User } from "./api.ts";

const ACTION = /^\/admin\/plugins\/([^/]+)\/(configure|reload|disable|enable)$/;

export async function administer(host: Host, request: Request, user: User): Promise<Reply> {
  const { method, path } = request;
  if (!user.admin) throw new HttpError(403, "only an admin may do this");
  if (method === "GET" && path === "/admin/plugins") return { status: 200, body: host.plugins().map(summary) };

  const [, name, action] = ACTION.exec(path) ?? [];
  if (method !== "POST" || !name) throw new HttpError(404, `there is no route for ${method} ${path}`);
  try {
    const plugin = await (action === "configure"
      ? host.configure(name, request.json())
      : host[action as "reload" | "disable" | "enable"](name));
    return { status: 200, body: summary(plugin) };
  } catch (error) {
    if (!(error instanceof MortiseError)) throw error;
    // The change was refused, and the plugins serve as they did.
    return { status: error.code === "UNKNOWN_PLUGIN" ? 404 : 422, body: { error: error.message, code: error.code } };
  }
}

function summary({ name, status, error }: PluginInfo): object {
  return { name, status, error: error?.message, code: error?.code };
}
