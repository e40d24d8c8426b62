import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { expectCrashes, expectValues, say } from "./support/programs.ts";

afterEach(() => vi.unstubAllEnvs());

describe("Date and FmtTime", () => {
  it("agree with toUTCString, and invert each other", () => {
    const times = fc.sample(fc.bigInt(-62167219200n, 253402300799n), 40).map(Number);
    return expectValues(
      times.flatMap((time) => {
        const [weekDay, day, month, year, clock] = new Date(time * 1000).toUTCString().split(/,? /);
        const date = `${weekDay} ${month} ${day.replace(/^0/, " ")} ${clock} UTC ${String(+year).padStart(4)}`;
        return [
          [`FmtTime.Long(${time}.0D0 + 0.75D0, Date.UTC)`, date],
          [`I(ROUND(Date.ToTime(Date.FromTime(${time}.0D0))))`, time],
        ];
      }),
    );
  });

  it("follow the local zone through daylight saving", () => {
    vi.stubEnv("TZ", "America/New_York");
    return expectValues(
      [
        ["FmtTime.Long(1.0D9)", "Sat Sep  8 21:46:40 EDT 2001"],
        ["d := Date.FromTime(1.0D9, Date.Local) => I(d.offset)", 4 * 3600],
        ["FmtTime.DateShort(d) & FmtTime.Short(0.0D0)", "Sep  8 21:46Dec 31 19:00"],
        [
          "d := Date.FromTime(0.0D0) => FmtTime.DateLong(d) & I(d.offset)",
          "Wed Dec 31 19:00:00 EST 196918000",
        ],
        ["d.year := 300000 => Fmt.LongReal(Date.ToTime(d))", "raises Date.Error"],
      ],
      { raises: ["Date.Error"], declarations: "VAR d: Date.T;" },
    );
  });

  it("report a time that has no date", () =>
    expectCrashes([
      ["EVAL Date.FromTime(-1.0D11)", "has no date"],
      ["EVAL Date.FromTime(1.0D300, Date.UTC)", "has no date"],
    ]));
});

describe("the clocks", () => {
  it("tell the time", async () => {
    const before = Date.now();
    const [now, grain, forward] = await say(
      `Say(Fmt.LongReal(Time.Now())); Say(Fmt.LongReal(Time.Grain));
       WITH start = Tick.Now() DO Thread.Pause(0.01D0); Say(B(Tick.Now() > start)) END`,
    );
    expect(Math.round(Number(now) * 1000)).toBeGreaterThanOrEqual(before);
    expect(Math.round(Number(now) * 1000)).toBeLessThanOrEqual(Date.now());
    expect([grain, forward]).toEqual(["0.001", "TRUE"]);
  });

  it("convert ticks", () =>
    expectValues(
      [
        ["I(Tick.FromSeconds(1.5D0)) & Fmt.LongReal(Tick.ToSeconds(250000))", "15000000.25"],
        ["I(Tick.FromSeconds(-1.0D0))", "raises Tick.Overflow"],
        ["I(Tick.FromSeconds(1.0D13))", "raises Tick.Overflow"],
      ],
      { raises: ["Tick.Overflow"] },
    ));
});
