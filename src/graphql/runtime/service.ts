import { SpaceCache } from "../../spec/cache.js";
import { DEFAULT_SERVICE_LIMITS, type ServiceLimits } from "../limits.js";
import { Gate } from "./gate.js";
import { MemoryPool } from "./memory.js";

/** What all the operations of one server share. */
export class Service {
  readonly cache: SpaceCache;
  readonly memory: MemoryPool;
  readonly gate = new Gate();

  constructor(readonly limits: ServiceLimits = DEFAULT_SERVICE_LIMITS) {
    this.cache = new SpaceCache(limits.maxCacheBytes);
    this.memory = new MemoryPool(limits.maxHeldBytes);
  }
}
