import { getEventListeners } from "node:events";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Thread } from "../src/index.ts";

test("a mutex is taken in order of asking, skipping those who gave up", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.boolean()), async (givesUp) => {
      const mutex = new Thread.Mutex();
      const holders: number[] = [];
      await mutex.acquire();
      const tasks = givesUp.map((abort, i) => {
        const controller = new AbortController();
        const task = mutex.lock(() => holders.push(i), controller).catch((error) => error);
        if (abort) controller.abort("why");
        return { task, signal: controller.signal };
      });
      mutex.release();
      for (const [i, { task, signal }] of tasks.entries()) {
        expect((await task) instanceof Thread.Alerted).toBe(givesUp[i]);
        expect(getEventListeners(signal, "abort")).toEqual([]);
      }
      expect(holders).toEqual([...givesUp.keys()].filter((i) => !givesUp[i]));
      expect(mutex.locked).toBe(false);
    }),
  );
});

test("releasing a free mutex is an error", () => {
  expect(() => new Thread.Mutex().release()).toThrow("not locked");
});

test("signal wakes one waiter, and broadcast the rest", async () => {
  const [mutex, condition] = [new Thread.Mutex(), new Thread.Condition()];
  const woken: number[] = [];
  const waiters = [0, 1, 2].map((i) =>
    mutex.lock(async () => {
      await condition.wait(mutex);
      woken.push(i);
    }),
  );
  await mutex.lock(() => condition.signal());
  await waiters[0];
  expect(woken).toEqual([0]);
  condition.broadcast();
  await Promise.all(waiters);
  expect(woken).toEqual([0, 1, 2]);
});

test("an alerted wait ends with the mutex held", async () => {
  const [mutex, condition] = [new Thread.Mutex(), new Thread.Condition()];
  const thread = Thread.fork(async (signal) => {
    await mutex.acquire();
    const waiting = condition.wait(mutex, { signal });
    thread.alert("enough");
    await waiting;
  });
  await expect(thread.join()).rejects.toMatchObject({ name: "Thread.Alerted", cause: "enough" });
  expect(mutex.locked).toBe(true);
});

test("a join can be given up, and made again", async () => {
  const thread = Thread.fork((signal) => Thread.pause(Infinity, { signal }).catch(() => "woken"));
  const controller = new AbortController();
  const joining = thread.join(controller);
  controller.abort();
  await expect(joining).rejects.toThrow(Thread.Alerted);
  thread.alert();
  expect([await thread.join(), await thread.join()]).toEqual(["woken", "woken"]);
});

test("a pause may be longer than setTimeout allows", async () => {
  vi.useFakeTimers();
  const month = 30 * 86400;
  const done = vi.fn();
  void Thread.pause(month).then(done);
  await vi.advanceTimersByTimeAsync(month * 1000 - 1);
  expect(done).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(done).toHaveBeenCalled();
  vi.useRealTimers();
});
