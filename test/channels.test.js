import { hook, param, typed } from "@mortise/core";
import { context, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { tracingChannel } from "node:diagnostics_channel";
import { setImmediate } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { contractOf, failureOf, latch, start } from "./support.js";

const EVENTS = ["start", "end", "asyncStart", "asyncEnd", "error"];
const x = [param("x", typed())];

const hostWith = (definition, handlers, options) =>
  start({
    contract: contractOf({ h: definition }),
    plugins: handlers.map((h, index) => ({ name: `p${index}`, hooks: { h } })),
    ...options,
  });

const boom = () => {
  throw new Error("boom");
};

/** Subscribes until the test ends, or until `stop` is called. */
function listen(names = ["call", "handler"], events = EVENTS) {
  const heard = { lines: [], messages: new Map() };
  const stops = names.map((name) => {
    const note = (event) => (message) => {
      heard.lines.push(`${message.plugin ?? name} ${event}`);
      heard.messages.set(message.plugin ?? name, message);
    };
    const listener = Object.fromEntries(events.map((event) => [event, note(event)]));
    tracingChannel(`mortise.${name}`).subscribe(listener);
    return () => tracingChannel(`mortise.${name}`).unsubscribe(listener);
  });
  heard.stop = () => stops.forEach((stop) => stop());
  onTestFinished(heard.stop);
  return heard;
}

test("a sync call and its handlers are published with their arguments and results", async () => {
  const unmatched = { filter: { x: 0 }, handler: boom };
  const host = await hostWith(hook.waterfall({ params: x }), [(n) => n + 1, unmatched, (n) => n * 10]);
  const { lines, messages } = listen();
  expect(host.hooks.h.call(1)).toBe(20);
  expect(lines).toEqual(["call start", "p0 start", "p0 end", "p2 start", "p2 end", "call end"]);
  const call = messages.get("call");
  expect(call).toEqual({ host, hook: "h", args: [1], result: 20 });
  expect(messages.get("p2")).toEqual({ host, hook: "h", plugin: "p2", role: "handler", args: [2], result: 20, call });
  expect([call.host === host, messages.get("p2").call === call]).toEqual([true, true]);
});

test("on an async hook each ends with asyncEnd, also one that answers or throws at once", async () => {
  const host = await hostWith(hook.first({ params: x, async: true, onError: "skip", default: () => 1 }), [boom]);
  const { lines, messages } = listen();
  expect(await host.hooks.h.promise(1)).toBe(1);
  const of = (who) => lines.filter((line) => line.startsWith(who)).map((line) => line.split(" ")[1]);
  expect(of("p0")).toEqual(["start", "end", "error", "asyncStart", "asyncEnd"]);
  expect([of("app"), of("call")]).toEqual(Array(2).fill(["start", "end", "asyncStart", "asyncEnd"]));
  expect(messages.get("p0").error).toMatchObject({ code: "HANDLER_FAILED", cause: { message: "boom" } });
  expect(messages.get("app").role).toBe("default");
});

test("a bad argument is the call's error, and a bad result its handler's too", async () => {
  const host = await hostWith(hook.waterfall({ params: [param("x", z.number())] }), [() => "text"]);
  const { messages } = listen();
  expect(await failureOf(() => host.hooks.h.call("one"))).toBe(messages.get("call").error);
  const error = await failureOf(() => host.hooks.h.call(1));
  expect([error.code, messages.get("p0").error, messages.get("call").error]).toEqual(["RESULT_INVALID", error, error]);
});

test.each(["call", "handler"].flatMap((name) => EVENTS.map((event) => [name, event])))(
  "a subscriber to %s's %s alone may come and go",
  async (name, event) => {
    const host = await hostWith(hook.event({ async: true }), [boom]);
    await failureOf(host.hooks.h.promise());
    const heard = listen([name], [event]);
    await failureOf(host.hooks.h.promise());
    heard.stop();
    await failureOf(host.hooks.h.promise());
    expect(heard.lines).toHaveLength(1);
  },
);

test("a subscriber that comes to a hot hook is heard at the next call", async () => {
  const host = await hostWith(hook.waterfall({ params: x }), [(n) => n + 1, (n) => n + 1]);
  let heard;
  for (let n = 0; n <= 300_000; n++) {
    if (n === 300_000) heard = listen(["call"], ["start"]);
    host.hooks.h.call(n);
  }
  expect(heard.messages.get("call").args).toEqual([300_000]);
});

test("calls that overlap each keep their own message, through invoke and trace too", async () => {
  const gate = latch();
  const host = await hostWith(hook.event({ params: x, async: true }), [() => gate, () => {}]);
  const pairs = [];
  const listener = { start: ({ args, call }) => pairs.push([args[0], call.args[0]].join()) };
  tracingChannel("mortise.handler").subscribe(listener);
  onTestFinished(() => tracingChannel("mortise.handler").unsubscribe(listener));
  const calls = [host.hooks.h.promise(1), host.invoke("h", [2]), host.trace("h", [3])];
  gate.open();
  expect((await Promise.all(calls))[2].steps).toMatchObject([{ status: "returned" }, { status: "returned" }]);
  expect(pairs.sort()).toEqual(["1,1", "1,1", "2,2", "2,2", "3,3", "3,3"]);
});

describe("with OpenTelemetry", () => {
  /** Gives the tracer, and a function that lists the finished spans, each as "name < parent". */
  function instrument() {
    const exporter = new InMemorySpanExporter();
    const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer("test");
    const manager = new AsyncLocalStorageContextManager();
    // OpenTelemetry has no public way to its storage.
    const storage = manager._asyncLocalStorage;
    context.setGlobalContextManager(manager);
    onTestFinished(() => context.disable());

    for (const channel of [tracingChannel("mortise.call"), tracingChannel("mortise.handler")]) {
      channel.start.bindStore(storage, (message) => {
        message.span = tracer.startSpan(message.plugin ?? message.hook);
        return trace.setSpan(context.active(), message.span);
      });
      const listener = {
        error: ({ span }) => span.setStatus({ code: SpanStatusCode.ERROR }),
        end: (message) => ("result" in message || "error" in message) && message.span.end(),
        asyncEnd: ({ span }) => span.end(),
      };
      channel.subscribe(listener);
      onTestFinished(() => (channel.unsubscribe(listener), channel.start.unbindStore(storage)));
    }
    const spans = () => {
      const all = exporter.getFinishedSpans();
      const nameOf = (id) => all.find((span) => span.spanContext().spanId === id)?.name;
      const mark = ({ status }) => (status.code === SpanStatusCode.ERROR ? " failed" : "");
      return all.map((span) => `${span.name} < ${nameOf(span.parentSpanContext?.spanId)}${mark(span)}`).sort();
    };
    return { tracer, spans };
  }

  test.each([{}, { async: true }, { async: true, parallel: true }])("spans nest, %j", async (mode) => {
    const { tracer, spans } = instrument();
    const work = () => tracer.startSpan("query").end();
    const contract = contractOf({ page: hook.event({ params: x, onError: "skip", ...mode }), part: hook.event() });
    const relay = function () {
      this.hooks.part.call();
    };
    const plugins = [
      { name: "a", hooks: { page: mode.async ? () => setImmediate().then(work) : work, part() {} } },
      { name: "b", hooks: { page: boom } },
      { name: "c", hooks: { page: { filter: { x: 1 }, handler: relay } } },
      { name: "d", hooks: { page() {} } },
    ];
    const host = await start({ contract, plugins });
    await tracer.startActiveSpan("request", async (span) => {
      await host.hooks.page[mode.async ? "promise" : "call"](1);
      span.end();
    });
    expect(spans()).toEqual([
      ...["a < page", "a < part", "b < page failed", "c < page", "d < page"],
      ...["page < request", "part < c", "query < a", "request < undefined"],
    ]);
  });

  test("an around's span holds those of the handlers inside it", async () => {
    const { spans } = instrument();
    const around = async (next) => (await setImmediate(), next());
    const host = await hostWith(hook.event({ async: true }), [{ around }, () => setImmediate(), () => {}]);
    await host.hooks.h.promise();
    expect(spans()).toEqual(["h < undefined", "p0 < h", "p1 < p0", "p2 < p0"]);
  });
});
