import { RdWrMutex } from "@m3ts/events";
import { Thread } from "@m3ts/m3core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Calls, settle } from "./support.ts";

/** The rules of the lock, as two lists. */
class Model {
  holds = [];
  queue = [];
  outcomes = [];

  owns = ({ owner }) => owner !== undefined && this.holds.some((hold) => hold.owner === owner);
  fits = ({ mode, owner }) =>
    this.holds.every(
      (hold) => (owner && hold.owner === owner) || (mode === "Read" && hold.mode === "Read"),
    );
  canEnter = (request) => this.fits(request) && (this.queue.length === 0 || this.owns(request));

  acquire(request) {
    if (this.canEnter(request)) this.grant(request);
    else if (this.owns(request) && this.queue.some(this.owns)) this.outcomes[request.id] = "Error";
    else {
      this.queue[this.owns(request) ? "unshift" : "push"](request);
      this.outcomes[request.id] = "pending";
    }
  }

  abort(id) {
    if (this.outcomes[id] === "pending") this.outcomes[id] = "aborted";
    this.queue = this.queue.filter((request) => request.id !== id);
  }

  admit() {
    while (this.queue.length > 0 && this.fits(this.queue[0])) this.grant(this.queue.shift());
  }

  grant(request) {
    this.holds.push(request);
    this.outcomes[request.id] = "done";
  }
}

test("agrees with a sequential model under random schedules", async () => {
  const step = fc.record({
    action: fc.constantFrom("acquire", "acquire", "try", "release", "release", "abort"),
    mode: fc.constantFrom("Read", "Write"),
    owner: fc.constantFrom(undefined, undefined, { task: 1 }, { task: 2 }, { task: 3 }),
    pick: fc.nat(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 50, size: "max" }), async (steps) => {
      const [mutex, model, calls] = [new RdWrMutex(), new Model(), new Calls()];
      // An owner is one task, which does nothing else while it waits.
      const waits = (owner) =>
        owner !== undefined && model.queue.some((request) => request.owner === owner);
      for (const { action, mode, owner, pick } of steps) {
        if (action === "abort") {
          const id = pick % (calls.outcomes.length + 1);
          calls.abort(id);
          model.abort(id);
        } else if (action === "release") {
          const at = pick % model.holds.length;
          const hold = model.holds[at];
          if (hold === undefined || waits(hold.owner)) continue;
          mutex[`release${hold.mode}`](hold);
          model.holds.splice(at, 1);
        } else if (waits(owner)) {
          continue;
        } else if (action === "try") {
          const entered = model.canEnter({ mode, owner });
          expect(mutex[`tryAcquire${mode}`]({ owner })).toBe(entered);
          if (entered) model.holds.push({ mode, owner });
        } else {
          const id = calls.start(({ signal }) => mutex[`acquire${mode}`]({ owner, signal }));
          model.acquire({ id, mode, owner });
        }
        model.admit();
        await settle();
        expect(calls.outcomes).toEqual(model.outcomes);
      }
      calls.checkListeners();
    }),
    { numRuns: 400 },
  );
});

test("a hold cannot be released by a stranger, or twice", () => {
  const [mutex, owner] = [new RdWrMutex(), {}];
  mutex.tryAcquireWrite({ owner });
  expect(() => mutex.releaseWrite()).toThrow("released a write hold that the caller does not have");
  expect(() => mutex.releaseRead({ owner })).toThrow("released a read hold");
  mutex.releaseWrite({ owner });
  expect(() => mutex.releaseWrite({ owner })).toThrow("released a write hold");
});

test("read and write let go however their bodies end", async () => {
  const mutex = new RdWrMutex();
  await expect(mutex.write(() => Promise.reject(new Error("oops")))).rejects.toThrow("oops");
  expect(await mutex.read(() => mutex.tryAcquireWrite())).toBe(false);
  await expect(mutex.acquireRead({ signal: AbortSignal.abort() })).rejects.toThrow(Thread.Alerted);
  expect(mutex.tryAcquireWrite()).toBe(true);
});

test.each(["done", "aborted"])(
  "a wait that is %s gives up every hold, and gets them back",
  async (ending) => {
    const [lock, mutex, condition] = [new RdWrMutex(), new Thread.Mutex(), new Thread.Condition()];
    const [owner, calls] = [{}, new Calls()];
    await lock.acquireRead({ owner });
    await lock.acquireWrite({ owner });
    await lock.acquireWrite({ owner });
    await mutex.acquire();
    calls.start(({ signal }) => lock.wait(mutex, condition, { owner, signal }));

    await lock.write(async () => {
      if (ending === "done") condition.signal();
      else calls.abort(0);
      await settle();
      // The waiter is stuck behind this writer, and must not be keeping the mutex from it.
      expect(await mutex.lock(() => calls.outcomes)).toEqual(["pending"]);
    });
    await settle();
    expect([calls.outcomes, mutex.locked]).toEqual([[ending], true]);
    for (const mode of ["Write", "Write", "Read"]) {
      expect(lock.tryAcquireWrite()).toBe(false);
      lock[`release${mode}`]({ owner });
    }
    expect(lock.tryAcquireWrite()).toBe(true);
  },
);
