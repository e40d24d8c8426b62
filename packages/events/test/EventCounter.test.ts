import { Duplicate, EventCounter, EventNumber, Overflow, RdWrMutex } from "@m3ts/events";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Calls, settle } from "./support.ts";

const failWith = (message) => () => {
  throw new Error(message);
};

test("a million queued actions drain in one release", () => {
  const counter = new EventCounter();
  let inOrder = 0;
  const handler = (n) => void (inOrder += Number(n === inOrder + 1));
  for (let n = 1e6; n > 0; n--) counter.enqueueAction(n, handler);
  counter.tryAcquire(0);
  counter.release();
  expect([inOrder, counter.value()]).toEqual([1e6, 1e6 + 1]);
});

test("a chain of actions that each queue the next does not recurse", () => {
  const counter = new EventCounter();
  const handler = (n) => n < 1e5 && counter.enqueueAction(n + 1, handler);
  counter.enqueueAction(0, handler);
  expect(counter.value()).toBe(1e5 + 1);
});

test("one handler queued twice for an event is run once and refused once", () => {
  const [counter, log] = [new EventCounter(), []];
  const handler = { handle: () => log.push("handle"), duplicate: () => log.push("duplicate") };
  for (const n of [1, 1]) counter.enqueueAction(n, handler);
  counter.enqueueAction(0, {});
  expect(log).toEqual(["duplicate", "handle"]);
});

test("aborted calls leave nothing queued, here or at the mutex", async () => {
  const [mutex, calls] = [new RdWrMutex(), new Calls()];
  const counter = new EventCounter(mutex);
  await mutex.acquireRead();
  for (const [name, n] of [
    ["acquire", 0],
    ["acquire", 0],
    ["acquire", 7],
    ["wait", 3],
    ["set", 9],
  ]) {
    calls.start((options) => counter[name](n, options));
  }
  expect(counter.toText()).toBe("at 0, waiting for its mutex; claimed: 0 7; awaited: 3");
  for (const id of calls.outcomes.keys()) calls.abort(id);
  expect(counter.toText()).toBe("at 0, free; claimed: none; awaited: none");
  expect(mutex.tryAcquireRead()).toBe(true);
});

test.each(["run", "enqueueAction"])(
  "a reader gets in between turns that %s began",
  async (name) => {
    const [mutex, log] = [new RdWrMutex(), []];
    const counter = new EventCounter(mutex);
    for (const n of [0, 1]) void counter[name](n, async () => log.push(n));
    await mutex.read(() => log.push("read"));
    await counter.wait(1);
    expect(log).toEqual([0, "read", 1]);
  },
);

test("a turn can use the mutex again, in the counter's name", async () => {
  const mutex = new RdWrMutex();
  const counter = new EventCounter(mutex);
  expect(await counter.run(0, () => mutex.read(() => "inside", { owner: counter }))).toBe("inside");
});

test("leaps refuse exactly the events that they skip, in order", async () => {
  const leap = fc.tuple(fc.array(fc.nat(500)), fc.nat(200));
  await fc.assert(
    fc.asyncProperty(fc.array(leap), async (leaps) => {
      const counter = new EventCounter();
      let queued = [];
      const refused = [];
      for (const [offsets, distance] of leaps) {
        const events = offsets.map((offset) => counter.value() + 2 * offset + 1);
        for (const n of events) counter.enqueueAction(n, { duplicate: (n) => refused.push(n) });
        queued = [...queued, ...events].sort((a, b) => a - b);
        await counter.set(counter.value() + 2 * distance);
        expect(refused.splice(0)).toEqual(queued.filter((n) => n < counter.value()));
        queued = queued.filter((n) => n > counter.value());
      }
    }),
  );
});

describe("a handler that throws", () => {
  test("is reported to the releaser, after the rest have run", () => {
    const counter = new EventCounter();
    counter.enqueueAction(1, failWith("first"));
    counter.enqueueAction(2, {});
    counter.enqueueAction(2, { duplicate: failWith("second") });
    counter.tryAcquire(0);
    const errors = [new Error("first"), new Error("second")];
    expect(() => counter.release()).toThrow(expect.objectContaining({ errors }));
    expect(() => counter.enqueueAction(3, failWith("third"))).toThrow(new Error("third"));
    expect(counter.tryAcquire(4)).toBe(true);
  });

  test("is reported with the failure of run's own body", async () => {
    const counter = new EventCounter();
    await expect(counter.run(0, failWith("body"))).rejects.toThrow(new Error("body"));
    counter.enqueueAction(2, failWith("handler"));
    const errors = [new Error("body"), new Error("handler")];
    await expect(counter.run(1, failWith("body"))).rejects.toMatchObject({ errors });
    await expect(counter.run(1, () => {})).rejects.toThrow(new Duplicate(1));
  });

  test("goes to onError, if there is one", async () => {
    const seen = [];
    const counter = new EventCounter(undefined, {
      onError: (error, n) => seen.push([error.message, n]),
    });
    counter.enqueueAction(1, () => Promise.reject(new Error("later")));
    counter.enqueueAction(0, failWith("now"));
    counter.enqueueAction(1, { duplicate: failWith("refused") });
    await counter.wait(1);
    expect(seen).toEqual([
      ["now", 0],
      ["refused", 1],
      ["later", 1],
    ]);
  });

  test("becomes an unhandled rejection when no call ran it", async () => {
    const listeners = process.listeners("unhandledRejection");
    process.removeAllListeners("unhandledRejection");
    try {
      const unhandled = new Promise((resolve) => process.once("unhandledRejection", resolve));
      const counter = new EventCounter();
      counter.enqueueAction(0, () => Promise.reject(new Error("lost?")));
      expect([await unhandled, counter.value()]).toEqual([new Error("lost?"), 1]);
    } finally {
      for (const listener of listeners) process.on("unhandledRejection", listener);
    }
  });
});

describe("64-bit numbers", () => {
  test("a counter steps from numbers to bigints", async () => {
    const counter = new EventCounter(undefined, { value: 2n ** 53n - 2n });
    const seen = [];
    for (const n of [0n, -1n, -2n])
      counter.enqueueAction(2n ** 53n + n, (event) => seen.push(event));
    expect(seen).toEqual([2 ** 53 - 2, 2 ** 53 - 1, 2n ** 53n]);
  });

  test("release at the top throws, and frees the mutex and the waiters", async () => {
    const [mutex, calls] = [new RdWrMutex(), new Calls()];
    const counter = new EventCounter(mutex, { value: EventNumber.last });
    calls.start(() => counter.wait(EventNumber.last));
    await counter.acquire(EventNumber.last);
    expect(() => counter.release()).toThrow(Overflow);
    calls.start(() => counter.acquire(EventNumber.last));
    await settle();
    expect(calls.outcomes).toEqual(["done", "Duplicate"]);
    expect([counter.value(), mutex.tryAcquireWrite()]).toEqual([EventNumber.last, true]);
  });

  test("EventNumber agrees with BigInt", () => {
    const near = fc.tuple(fc.constantFrom(5n, 2n ** 53n, 2n ** 64n - 5n), fc.bigInt(-3n, 3n));
    fc.assert(
      fc.property(
        near.map(([a, b]) => a + b),
        (n) => {
          expect([EventNumber.inc(n), EventNumber.dec(n)].map(BigInt)).toEqual([n + 1n, n - 1n]);
          expect(EventNumber.dec(EventNumber.inc(n))).toBe(n < 2n ** 53n ? Number(n) : n);
          expect([-1n, 0n, 1n].map((d) => EventNumber.compare(EventNumber.from(n + d), n))).toEqual(
            [-1, 0, 1],
          );
          expect(BigInt(`0x${EventNumber.fmt(n)}`)).toBe(n);
        },
      ),
    );
    expect(() => EventNumber.inc(EventNumber.last)).toThrow(Overflow);
    expect(() => EventNumber.dec(0)).toThrow(Overflow);
  });

  test.each([-1, 0.5, NaN, 2 ** 53, 2n ** 64n, "1"])("%s is not an event number", async (n) => {
    const counter = new EventCounter();
    expect(() => counter.enqueueAction(n, {})).toThrow("an event number is");
    for (const name of ["acquire", "wait", "set"])
      await expect(counter[name](n)).rejects.toThrow(RangeError);
  });
});

test("options in the place of the mutex are refused", () => {
  expect(() => new EventCounter({ value: 5 })).toThrow("and then its options");
});
