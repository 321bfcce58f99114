// Measures how a filter changes each frequency: play a sweep through it, and divide the spectrum that comes out by the
// one that went in. When only the filter changes, the sweep's own spectrum is not computed again.
//
//   sweep ─┬─ filter ── transform ─┬─ quotient ── plot
//          └─────────── transform ─┘
import { input } from "@millrace/connectors";
import { Filter, Quotient, type Spectrum, Sweep, Transform } from "./signal-parts.ts";

/** Draws the gain as bars. It has no output for anyone to ask for, so its input is eager. */
class Plot {
  spectrum = input(
    this,
    (spectrum: Spectrum) => {
      for (const { hertz, real, imaginary } of spectrum.filter(({ hertz }) => hertz % 500 === 0)) {
        const gain = Math.hypot(real, imaginary);
        console.log(`${String(hertz).padStart(5)} Hz  ${gain.toFixed(3)}  ${"#".repeat(Math.round(gain * 40))}`);
      }
    },
    { laziness: "on-connect" },
  );
}

const sweep = new Sweep();
const filter = new Filter().taps([0.5, 0.5]).signal.connect(sweep.signal);
const played = new Transform().signal.connect(sweep.signal);
const heard = new Transform().signal.connect(filter.response);
const transfer = new Quotient().dividend.connect(heard.spectrum).divisor.connect(played.spectrum);

console.log("The mean of two samples lets low tones through:");
new Plot().spectrum.connect(transfer.spectrum);

console.log("Their difference lets high tones through:");
filter.taps([0.5, -0.5]);

console.log("A louder sweep measures the same filter:");
sweep.amplitude(3);

console.log(`Transforms: ${played.runs} of the sweep, ${heard.runs} of the response.`);
