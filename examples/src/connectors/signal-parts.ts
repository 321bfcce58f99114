// The nodes of the transfer-function example. Each knows nothing of the others.
import { input, output } from "@millrace/connectors";

export const SAMPLE_RATE = 8000;
const SAMPLES = 1024;

export type Signal = readonly number[];
/** One complex number for each frequency, from 0 up to half the sample rate. */
export type Spectrum = readonly { hertz: number; real: number; imaginary: number }[];

/** A tone that rises through every frequency, followed by silence in which a system can ring out. */
export class Sweep {
  #amplitude = 1;

  amplitude = input(
    this,
    (amplitude: number) => {
      this.#amplitude = amplitude;
    },
    { observers: ["signal"] },
  );

  signal = output(this, (): Signal => {
    const length = SAMPLES / 2;
    const tone = (time: number): number => this.#amplitude * Math.cos((Math.PI * time ** 2) / (2 * length));
    return Array.from({ length: SAMPLES }, (_, time) => (time < length ? tone(time) : 0));
  });
}

/** The system under test: a linear filter, given by its answer to a single click. */
export class Filter {
  #signal: Signal = [];
  #taps: Signal = [1];

  signal = input(
    this,
    (signal: Signal) => {
      this.#signal = signal;
    },
    { observers: ["response"] },
  );

  taps = input(
    this,
    (taps: Signal) => {
      this.#taps = taps;
    },
    { observers: ["response"] },
  );

  response = output(
    this,
    (): Signal =>
      this.#signal.map((_, time) =>
        this.#taps.reduce((sum, tap, delay) => sum + tap * (this.#signal[time - delay] ?? 0), 0),
      ),
  );
}

/** The discrete Fourier transform, the costly step. `runs` shows when it is spared. */
export class Transform {
  runs = 0;
  #signal: Signal = [];

  signal = input(
    this,
    (signal: Signal) => {
      this.#signal = signal;
    },
    { observers: ["spectrum"] },
  );

  spectrum = output(this, (): Spectrum => {
    this.runs++;
    const { length } = this.#signal;
    return Array.from({ length: length / 2 }, (_, bin) => {
      const step = (-2 * Math.PI * bin) / length;
      return {
        hertz: (bin * SAMPLE_RATE) / length,
        real: this.#signal.reduce((sum, sample, time) => sum + sample * Math.cos(step * time), 0),
        imaginary: this.#signal.reduce((sum, sample, time) => sum + sample * Math.sin(step * time), 0),
      };
    });
  });
}

/** Divides one spectrum by another. */
export class Quotient {
  #dividend: Spectrum = [];
  #divisor: Spectrum = [];

  dividend = input(
    this,
    (spectrum: Spectrum) => {
      this.#dividend = spectrum;
    },
    { observers: ["spectrum"] },
  );

  divisor = input(
    this,
    (spectrum: Spectrum) => {
      this.#divisor = spectrum;
    },
    { observers: ["spectrum"] },
  );

  spectrum = output(
    this,
    (): Spectrum =>
      this.#dividend.flatMap(({ hertz, real, imaginary }, bin) => {
        const by = this.#divisor[bin];
        if (by === undefined) return [];
        const power = by.real ** 2 + by.imaginary ** 2;
        return {
          hertz,
          real: (real * by.real + imaginary * by.imaginary) / power,
          imaginary: (imaginary * by.real - real * by.imaginary) / power,
        };
      }),
  );
}
