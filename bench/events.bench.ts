// EventCounter against the least that could do its job, and against the usual async lock.

import { EventCounter } from "@m3ts/events";
import { Mutex } from "async-mutex";
import { race, report } from "./lib/measure.ts";

const count = 1_000_000;
const shuffled = Int32Array.from({ length: count }, (_, n) => n);
for (let i = count - 1; i > 0; i--) {
  const j = Math.floor((i + 1) * Math.random());
  [shuffled[i], shuffled[j]] = [shuffled[j]!, shuffled[i]!];
}

type Deliver = (event: number, action: () => void) => void;

/** Sends every event, each with an action of its own, and checks that they ran in order. */
function sendAll(deliver: Deliver): void {
  let inOrder = 0;
  for (const event of shuffled) deliver(event, () => event === inOrder && inOrder++);
  if (inOrder !== count) throw new Error(`only ${inOrder} events ran in order`);
}

const reordering = await race(
  {
    ours: () => {
      const counter = new EventCounter();
      sendAll((event, action) => counter.enqueueAction(event, action));
    },
    peer: () => {
      const waiting = new Map<number, () => void>();
      let next = 0;
      sendAll((event, action) => {
        waiting.set(event, action);
        for (let ready; (ready = waiting.get(next)) !== undefined; waiting.delete(next++)) ready();
      });
    },
  },
  { rounds: 5, warmUp: 1 },
);
report("a million shuffled events vs a bare Map", { ...reordering, target: { atMost: 2 } });

const turns = 200_000;
const locking = await race({
  ours: async () => {
    const counter = new EventCounter();
    for (let event = 0; event < turns; event++) {
      await counter.acquire(event);
      counter.release();
    }
  },
  peer: async () => {
    const mutex = new Mutex();
    for (let event = 0; event < turns; event++) (await mutex.acquire())();
  },
});
report("acquire and release in order vs async-mutex", { ...locking, target: { atMost: 1 } });

const queueing = await race(
  {
    ours: () => {
      const counter = new EventCounter();
      return Promise.all(
        Array.from({ length: 10_000 }, (_, event) => counter.run(event, () => event)),
      );
    },
    peer: () => {
      const mutex = new Mutex();
      return Promise.all(
        Array.from({ length: 10_000 }, (_, event) => mutex.runExclusive(() => event)),
      );
    },
  },
  { rounds: 5 },
);
report("10,000 queued calls of run vs async-mutex", { ...queueing, target: { atMost: 1 } });
