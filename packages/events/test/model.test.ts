import { Duplicate, EventCounter, RdWrMutex } from "@m3ts/events";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Calls, settle } from "./support.ts";

/** The rules of a counter whose mutex is shared with readers, as one list of what is pending. */
class Model {
  value = 0;
  held = false;
  readers = 0;
  pending = [];
  outcomes = [];
  log = [];

  taken = (n) => n < this.value || (n === this.value && this.held);
  next = () =>
    this.pending.find(({ kind }) => kind === "set") ??
    this.pending.find(({ kind, n }) => kind !== "wait" && n === this.value);

  add(call) {
    this.pending.push(call);
    if (call.id !== undefined) this.outcomes[call.id] = "pending";
    if (call.kind === "set" && call.n < this.value) this.end(call, "Invalid");
  }

  end(call, outcome) {
    this.pending = this.pending.filter((other) => other !== call);
    if (call.kind === "action") this.log.push(`${call.name} ${outcome} ${call.n}`);
    else this.outcomes[call.id] = outcome;
  }

  advance() {
    for (;;) {
      for (const call of this.pending.toSorted((a, b) => a.n - b.n)) {
        if (call.kind === "wait" && call.n < this.value) this.end(call, "done");
        if (["acquire", "action"].includes(call.kind) && this.taken(call.n))
          this.end(call, "Duplicate");
      }
      const call = this.next();
      if (call === undefined || this.held || this.readers > 0) return;
      this.end(call, call.n < this.value ? "Invalid" : "done");
      if (call.kind === "set") this.value = Math.max(this.value, call.n);
      else if (call.kind === "action") this.value++;
      else this.held = true;
    }
  }
}

const schedules = fc.array(
  fc.record({
    kind: fc.oneof(
      { arbitrary: fc.constantFrom("acquire", "action", "release", "abort", "unread"), weight: 5 },
      { arbitrary: fc.constantFrom("try", "wait", "set", "read"), weight: 2 },
    ),
    ahead: fc.integer({ min: -1, max: 3 }),
    pick: fc.nat(5),
  }),
  { maxLength: 60, size: "max" },
);

test("agrees with a sequential model under random schedules", async () => {
  await fc.assert(
    fc.asyncProperty(schedules, async (steps) => {
      const [mutex, model, calls, log] = [new RdWrMutex(), new Model(), new Calls(), []];
      const counter = new EventCounter(mutex);
      for (const [name, { kind, ahead, pick }] of steps.entries()) {
        const n = Math.max(0, model.value + ahead);
        if (kind === "action") {
          const enqueue = () =>
            counter.enqueueAction(n, {
              handle: (event) => log.push(`${name} done ${event}`),
              duplicate: (event) => log.push(`${name} Duplicate ${event}`),
            });
          if (n < model.value) expect(enqueue).toThrow(Duplicate);
          else {
            enqueue();
            model.add({ kind, n, name });
          }
        } else if (kind === "try") {
          const free = n === model.value && model.readers === 0;
          if (model.taken(n)) expect(() => counter.tryAcquire(n)).toThrow(Duplicate);
          else {
            expect(counter.tryAcquire(n)).toBe(free && !model.held);
            model.held ||= free;
          }
        } else if (kind === "release") {
          if (!model.held) expect(() => counter.release()).toThrow("not acquired");
          else {
            counter.release();
            [model.held, model.value] = [false, model.value + 1];
          }
        } else if (kind === "abort") {
          const id = calls.outcomes.length - 1 - pick;
          calls.abort(id);
          for (const call of model.pending) if (call.id === id) model.end(call, "aborted");
        } else if (kind === "read") {
          const free = !model.held && model.next() === undefined;
          expect(mutex.tryAcquireRead()).toBe(free);
          if (free) model.readers++;
        } else if (kind === "unread") {
          if (model.readers > 0) mutex.releaseRead();
          model.readers = Math.max(0, model.readers - 1);
        } else {
          model.add({ kind, n, id: calls.start((options) => counter[kind](n, options)) });
        }
        model.advance();
        await settle();
        expect([counter.value(), calls.outcomes]).toEqual([model.value, model.outcomes]);
        const handled = (entries) => entries.filter((entry) => entry.includes("done"));
        expect([handled(log), log.length, new Set(log)]).toEqual([
          handled(model.log),
          model.log.length,
          new Set(model.log),
        ]);
      }
      calls.checkListeners();
    }),
    { numRuns: 400 },
  );
});

test("two counters on one mutex stay exclusive and ordered when calls race, and end clean", async () => {
  await fc.assert(
    fc.asyncProperty(schedules, fc.infiniteStream(fc.nat(3)), async (steps, pauses) => {
      const [mutex, calls] = [new RdWrMutex(), new Calls()];
      const counters = [new EventCounter(mutex), new EventCounter(mutex)];
      const turns = [[], []];
      let [inside, overlaps] = [0, 0];
      const pause = async () => {
        for (let ticks = pauses.next().value; ticks > 0; ticks--) await Promise.resolve();
      };
      for (const { kind, ahead, pick } of steps) {
        const counter = counters[pick % 2];
        const n = counter.value() + Math.max(0, ahead - 1);
        const turn = async () => {
          turns[pick % 2].push(n);
          overlaps += inside++ + Math.abs(counter.value() - n);
          await pause();
          inside--;
        };
        if (kind === "action") counter.enqueueAction(n, turn);
        else if (kind === "abort") calls.abort(calls.outcomes.length - 1 - (pick % 3));
        else if (kind === "wait" || kind === "set")
          calls.start((options) => counter[kind](n, options));
        else if (kind.endsWith("read"))
          calls.start((options) => mutex.read(() => pause((overlaps += inside)), options));
        else calls.start((options) => counter.run(n, turn, options));
        if (pick > 2) await pause();
      }
      await settle();
      for (const counter of counters) await counter.set(1000);
      await settle();

      expect(overlaps).toBe(0);
      for (const order of turns) expect(order).toEqual([...new Set(order)].sort((a, b) => a - b));
      expect(
        calls.outcomes.filter((o) => !["done", "aborted", "Duplicate", "Invalid"].includes(o)),
      ).toEqual([]);
      calls.checkListeners();
      for (const counter of counters)
        expect(counter.toText()).toBe("at 1000, free; claimed: none; awaited: none");
      expect(mutex.tryAcquireWrite()).toBe(true);
    }),
    { numRuns: 500 },
  );
});
