import { monitorEventLoopDelay } from "node:perf_hooks";
import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Service } from "../graphql/runtime/service.js";
import type { Places } from "./quotas.js";

const DELAY_RESOLUTION_MS = 10;

/** One server's metrics, in a registry of its own. Label values never come from a request. */
export class Metrics {
  readonly registry = new Registry();
  readonly operations = new Counter({
    ...this.named("operations_total", "Operations that have ended"),
    labelNames: ["type", "transport", "outcome"],
  });
  readonly duration = new Histogram({
    ...this.named("query_duration_seconds", "From a query's arrival to its response"),
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
  });
  readonly denials = new Counter({
    ...this.named("denials_total", "Requests and sockets turned away before any operation"),
    labelNames: ["code"],
  });
  readonly tuples = new Counter(this.named("tuples_sent_total", "Tuples in responses and events"));
  private readonly delay = monitorEventLoopDelay({ resolution: DELAY_RESOLUTION_MS });

  constructor({ cache, memory }: Service, { streams, sockets }: { streams: Places; sockets: Places }) {
    this.sample("open_streams", "Subscriptions in progress", () => streams.taken);
    this.sample("open_sockets", "WebSockets and event streams", () => sockets.taken);
    this.sample(
      "held_bytes",
      "Memory that operations in progress hold",
      () => memory.bytes + memory.workingBytes,
    );
    this.sample("cache_bytes", "Memory that cached spaces hold", () => cache.stats.bytes);
    this.sample("cache_entries", "Cached spaces", () => cache.stats.entries);
    this.sample("cache_builds", "Spaces being built", () => cache.stats.building);
    for (const event of ["hits", "misses", "evictions"] as const) {
      new Counter({
        ...this.named(`cache_${event}_total`, `Cache ${event}`),
        collect(): void {
          this.reset();
          this.inc(cache.stats[event]);
        },
      });
    }
    this.watchEventLoop();
  }

  stop(): void {
    this.delay.disable();
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `everyway_${name}`, help, registers: [this.registry] };
  }

  private sample(name: string, help: string, read: () => number): void {
    new Gauge({
      ...this.named(name, help),
      collect(): void {
        this.set(read());
      },
    });
  }

  private watchEventLoop(): void {
    const { delay } = this;
    delay.enable();
    new Gauge({
      ...this.named("event_loop_delay_seconds", "How late timers ran, since the last scrape"),
      labelNames: ["quantile"],
      aggregator: "max",
      collect(): void {
        for (const quantile of [0.5, 0.99, 1]) {
          const late = delay.percentile(quantile * 100) / 1e6 - DELAY_RESOLUTION_MS;
          this.set({ quantile }, Math.max(0, late) / 1000);
        }
        delay.reset();
      },
    });
  }
}
